export interface OddCharacter {
  readonly kind: 'invisible' | 'illegible';
  readonly index: number;
  readonly character: string;
}

/** A flag such as Scotland's is spelled in tag characters, and is matched only to be passed over. */
const CANDIDATE =
  // eslint-disable-next-line no-control-regex -- they are the point
  /\u{1f3f4}[\u{e0061}-\u{e007a}\u{e0030}-\u{e0039}]{3,7}\u{e007f}|[\0-\x08\x0b\x0e-\x1f\x7f-\x9f\xad\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\u3164\ufeff\uffa0\ufff9-\uffff\ud800-\udfff\u{e0000}-\u{e007f}]/gu;
const ILLEGIBLE = /[\p{Cc}\p{Cs}\ufffc-\uffff]/u;
const RIGHT_TO_LEFT = /[\u05d0-\u05f4\u0620-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const DIRECTION = /\p{Bidi_Control}/u;
const OVERRIDE = /[\u202d\u202e]/;
/** Emoji, and the scripts from Arabic to Mongolian, whose spelling uses joiners. */
const JOINS = /[\p{Extended_Pictographic}\p{Emoji_Modifier}\u0590-\u18af]|\ufe0f/u;
/** Thai, Lao, Tibetan, Burmese and Khmer part their words with a zero-width space. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff]/;

export function hasRightToLeft(text: string): boolean {
  return RIGHT_TO_LEFT.test(text);
}

export function isOverride(character: string): boolean {
  return OVERRIDE.test(character);
}

/** What a reader of the line cannot see or print, and its script has no need of. */
export function oddCharactersIn(line: string, isRightToLeft: () => boolean): OddCharacter[] {
  if (!/[^\t -~]/.test(line)) return [];
  const overridden = OVERRIDE.test(line);
  const found: OddCharacter[] = [];
  for (const { 0: character, index } of line.matchAll(CANDIDATE)) {
    if (character.length > 2) continue;
    const around = line.slice(Math.max(index - 2, 0), index + 2);
    if (/\p{Join_Control}/u.test(character) && JOINS.test(around)) continue;
    if (character === '\u200b' && UNSPACED.test(around)) continue;
    if (DIRECTION.test(character) && !overridden && isRightToLeft()) continue;
    found.push({ kind: ILLEGIBLE.test(character) ? 'illegible' : 'invisible', index, character });
  }
  return found;
}
