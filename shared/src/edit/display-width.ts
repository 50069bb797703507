import { eastAsianWidth } from 'get-east-asian-width';

const TAB_STOP = 8;
const PLAIN = /^[ -~]*$/;
/** Marks, format characters, skin tones, joined emoji and the later letters of a Hangul syllable. */
const NO_WIDTH = /\u200d\p{Extended_Pictographic}|[\p{Mn}\p{Me}\p{Cf}\p{EMod}\u1160-\u11ff]/gu;

/** Columns in a fixed-width font (Unicode Standard Annex 11), counted from the start of a line. */
export function displayWidth(text: string): number {
  if (PLAIN.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(NO_WIDTH, '')) {
    width +=
      character === '\t'
        ? TAB_STOP - (width % TAB_STOP)
        : eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}
