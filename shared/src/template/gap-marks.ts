import { ALIGNMENT } from './align';

/** What a gap shows, by the variable that it stands for. Saved drafts hold these words. */
const GAP_LABELS = {
  'message:firstname': 'first name',
  'message:lastname': 'last name',
  'message:to': 'To',
  'message:cc': 'Cc',
  'message:bcc': 'Bcc',
  'message:subject': 'subject',
  'original:firstname': 'sender’s first name',
  'original:lastname': 'sender’s last name',
} as const;

export type GapName = keyof typeof GAP_LABELS;

/** Only these labels make a gap, so the brackets stay free for mathematics. */
export const GAP = new RegExp(`⟦(${Object.values(GAP_LABELS).join('|')})(${ALIGNMENT})?⟧`, 'g');

export function isGapName(key: string): key is GapName {
  return Object.hasOwn(GAP_LABELS, key);
}

export function gapLabelled(label: string): GapName | undefined {
  return Object.keys(GAP_LABELS)
    .filter(isGapName)
    .find((name) => GAP_LABELS[name] === label);
}

/** For someone else's text. Lines quoted with `>` hold no gaps anyway, and stay as they are. */
export function withoutGaps(text: string): string {
  if (!text.includes('⟦')) return text;
  return text.replace(/^(?!>).+/gm, (line) => line.replace(GAP, '[$1$2]'));
}

export function gapMark(name: GapName, alignment: string): string {
  return `⟦${GAP_LABELS[name]}${alignment}⟧`;
}
