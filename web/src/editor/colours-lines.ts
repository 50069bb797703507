import type { EditorState, Line, Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { HEADER_SEPARATOR } from '@sealwax/shared/draft/text-form';

/** How far from the screen a diff's start or a signature is looked for, so that a key stays cheap. */
const REACH = 200;
const DIFF_START = /^(?:diff --git |@@+ -\d)/;
const DIFF_HEAD =
  /^(?:diff |index |--- |\+\+\+ |@@|(?:new|deleted|old) (?:file|mode)|similarity |rename )/;
const DIFF_LINE = /^(?:[-+ \\]|$)/;

export function isSourceView(state: EditorState): boolean {
  return state
    .facet(EditorView.contentAttributes)
    .some((each) => typeof each === 'object' && each['aria-label'] === 'Source');
}

function quoteDepth(text: string): number {
  return text[0] === '>' ? (/^[> ]+/.exec(text)?.[0] ?? '').split('>').length - 1 : 0;
}

/** Each line that is drawn, once. */
export function* visibleLines({ state, visibleRanges }: EditorView): Generator<Line> {
  let next = 1;
  for (const { from, to } of visibleRanges) {
    const last = state.doc.lineAt(to).number;
    for (next = Math.max(next, state.doc.lineAt(from).number); next <= last; next += 1)
      yield state.doc.line(next);
  }
}

function continuesDiff(text: string): boolean {
  return text !== '-- ' && (DIFF_LINE.test(text) || DIFF_HEAD.test(text));
}

function isInDiff(doc: Text, line: number): boolean {
  for (let number = line; number > 0; number -= 1) {
    const { text } = doc.line(number);
    if (!continuesDiff(text)) return false;
    if (DIFF_START.test(text) || number < line - REACH) return true;
  }
  return false;
}

function separatorLine(doc: Text): number {
  let number = 1;
  while (number < doc.lines && doc.line(number).text !== HEADER_SEPARATOR) number += 1;
  return number;
}

function isInSignature(doc: Text, line: number): boolean {
  for (let number = line; number > Math.max(0, line - REACH); number -= 1) {
    const { text } = doc.line(number);
    if (text === '-- ') return true;
    if (text[0] === '>') return false;
  }
  return false;
}

function diffKind(text: string): string {
  if (DIFF_HEAD.test(text)) return 'diff-head';
  return { '+': 'diff-added', '-': 'diff-removed' }[text.charAt(0)] ?? 'diff';
}

/** Names the kind of each line that it is given, which must come in order. */
export function lineClassifier(state: EditorState): (line: Line) => string | undefined {
  const { doc } = state;
  const separator = isSourceView(state) ? separatorLine(doc) : 0;
  let [previous, inDiff, inSignature] = [-1, false, false];
  return ({ number, text }) => {
    if (number <= separator) return number === separator ? 'separator' : 'header';
    const follows = number === previous + 1;
    previous = number;
    inDiff = follows
      ? inDiff
        ? continuesDiff(text)
        : DIFF_START.test(text)
      : isInDiff(doc, number);
    const depth = quoteDepth(text);
    inSignature = follows
      ? text === '-- ' || (inSignature && depth === 0)
      : isInSignature(doc, number);
    if (inDiff) return diffKind(text);
    if (depth > 0) return `quote-${((depth - 1) % 3) + 1}`;
    return inSignature ? 'signature' : undefined;
  };
}
