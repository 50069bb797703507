import { outsideFences } from '../markdown/fences';
import { lineAt, type TextChange } from './prose';

const ITEM = /^([ \t]*)(?:([-*+])|(\d{1,9})([.)]))([ \t]+)/;
const RULE = /^[-* ]{5,}$/;

/** What Enter does in a Markdown list: it starts the next item or, on an empty one, ends the list. */
export function continueList(text: string, caret: number): TextChange | undefined {
  const { from, to } = lineAt(text, caret);
  const line = text.slice(from, to);
  const [lead, indent = '', bullet, number, stop = '', gap = ''] = ITEM.exec(line) ?? [];
  if (!lead || caret < from + lead.length || RULE.test(line.trim())) return undefined;
  if (outsideFences(text.slice(0, from)).endsInFence) return undefined;
  // The blank line keeps what is typed next out of the last item.
  if (line === lead) return { from, to, insert: '\n' };
  const mark = bullet ?? `${Number(number) + 1}${stop}`;
  return { from: caret, to: caret, insert: `\n${indent}${mark}${gap}` };
}
