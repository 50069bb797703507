import { codeFolding, foldedRanges, foldEffect, unfoldEffect } from '@codemirror/language';
import { RangeSetBuilder, type EditorState, type Extension, type Text } from '@codemirror/state';
import { Decoration, EditorView, ViewPlugin, type DecorationSet } from '@codemirror/view';
import type { Range } from '@sealwax/shared/mail-error';
import { isSourceView, visibleLines } from './colours-lines';
import { decorateVisible } from './colours-visible';
import { InlineButton, inlineButtonTheme } from './inline-button';

/** In lines: what stays in sight, the least that can be folded, and what is folded on opening. */
const [KEPT, LONG, VERY_LONG] = [2, 10, 100];

function isQuoted(doc: Text, number: number): boolean {
  return number >= 1 && number <= doc.lines && doc.line(number).text[0] === '>';
}

/** How many quoted lines start at `first`, counting no further than `most`. */
function runLength(doc: Text, first: number, most = Infinity): number {
  let length = 0;
  while (length < most && isQuoted(doc, first + length)) length += 1;
  return length;
}

function hiddenRange(doc: Text, first: number, length: number): Range {
  return { from: doc.line(first + KEPT - 1).to, to: doc.line(first + length - 1).to };
}

function hidesCaret({ selection }: EditorState, { from, to }: Range): boolean {
  return selection.ranges.some(({ head }) => head > from && head <= to);
}

function fold(view: EditorView, position: number): void {
  const { doc } = view.state;
  const first = doc.lineAt(position).number - KEPT + 1;
  const range = hiddenRange(doc, first, runLength(doc, first));
  const selection = hidesCaret(view.state, range) ? { anchor: range.from } : undefined;
  view.dispatch({ effects: foldEffect.of(range), selection });
  view.focus();
}

function foldAt(state: EditorState, position: number): Range | undefined {
  let found: Range | undefined;
  foldedRanges(state).between(position, position, (from, to) => void (found = { from, to }));
  return found;
}

function unfold(view: EditorView, position: number): void {
  const range = foldAt(view.state, position);
  if (range) view.dispatch({ effects: unfoldEffect.of(range) });
  view.focus();
}

const control = Decoration.widget({
  widget: new InlineButton('Fold quotation', 'cm-fold cm-quiet', fold),
  side: 1,
});

function drawControls(view: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const { doc } = view.state;
  let quoted = 0;
  for (const { number, text, to } of visibleLines(view)) {
    quoted = text[0] === '>' ? quoted + 1 : 0;
    const first = number - KEPT + 1;
    if (quoted !== KEPT || isQuoted(doc, first - 1) || foldAt(view.state, to)) continue;
    if (runLength(doc, first, LONG) === LONG) builder.add(to, to, control);
  }
  return builder.finish();
}

function foldVeryLong(view: EditorView): void {
  const { state } = view;
  const ranges: Range[] = [];
  for (let first = 1, length; first <= state.doc.lines; first += length + 1) {
    length = runLength(state.doc, first);
    if (length >= VERY_LONG) ranges.push(hiddenRange(state.doc, first, length));
  }
  const effects = ranges
    .filter((range) => !hidesCaret(state, range))
    .map((range) => foldEffect.of(range));
  if (effects.length > 0 && !isSourceView(state)) view.dispatch({ effects });
}

export const foldQuotations: Extension = [
  codeFolding({
    preparePlaceholder: ({ doc }, { from, to }) => doc.lineAt(to).number - doc.lineAt(from).number,
    placeholderDOM: (view, _, lines: number) =>
      new InlineButton(
        `Show ${lines.toLocaleString('en')} more quoted lines`,
        'cm-fold',
        unfold,
      ).toDOM(view),
  }),
  decorateVisible(drawControls),
  ViewPlugin.define((view) => {
    // A view takes no change while it is making its plugins.
    const timer = setTimeout(() => foldVeryLong(view));
    return { destroy: () => clearTimeout(timer) };
  }),
  inlineButtonTheme,
  EditorView.theme({ '.cm-fold': { marginInlineStart: '8px' } }),
];
