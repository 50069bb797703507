import { Annotation, EditorState } from '@codemirror/state';
import type { Extension, Text, Transaction, TransactionSpec } from '@codemirror/state';
import { HEADER_SEPARATOR } from '@sealwax/shared/draft/text-form';
import type { Range } from '@sealwax/shared/mail-error';

export const fromDraft = Annotation.define<true>();

export function separatorIn(doc: Text): Range {
  for (let number = 1; ; number += 1) {
    const line = doc.line(number);
    if (line.text === HEADER_SEPARATOR) return line;
  }
}

/** Only one with a line end counts: there must be a body to put the caret in. */
function countSeparators(doc: Text): number {
  let count = 0;
  for (const line of doc.iterLines(1, doc.lines)) if (line === HEADER_SEPARATOR) count += 1;
  return count;
}

/** The separator and its line ends go only if another takes their place. */
function protect(transaction: Transaction): true | number[] {
  const { startState, changes } = transaction;
  if (transaction.annotation(fromDraft)) return true;
  const { from, to } = separatorIn(startState.doc);
  const kept = [Math.max(from - 1, 0), to + 1] as const;
  if (!changes.touchesRange(...kept)) return true;
  return countSeparators(transaction.newDoc) >= countSeparators(startState.doc) || [...kept];
}

/** A whole draft put among the headers, or into an emptied one, shares the separator that is there. */
function merged({ startState: { doc }, changes }: Transaction): TransactionSpec | undefined {
  const edits: (Range & { text: string })[] = [];
  changes.iterChanges((from, to, _from, _to, text) =>
    edits.push({ from, to, text: text.toString() }),
  );
  const [edit] = edits;
  const at = `\n${edit?.text ?? ''}\n`.indexOf(`\n${HEADER_SEPARATOR}\n`);
  if (!edit || edits.length > 1 || at === -1) return undefined;
  const head = edit.text.slice(0, at);
  const body = edit.text.slice(at + HEADER_SEPARATOR.length + 1);
  const { from, to, text } = edit;
  if (
    `${doc.sliceString(0, from)}${doc.sliceString(to)}`.replace(HEADER_SEPARATOR, '').trim() === ''
  ) {
    const insert = `${head}${HEADER_SEPARATOR}\n${body}`;
    return { changes: { from: 0, to: doc.length, insert }, selection: { anchor: insert.length } };
  }
  const separator = separatorIn(doc);
  if (to > separator.from || text === HEADER_SEPARATOR) return undefined;
  const insert = doc.sliceString(to, to + 1) === '\n' ? head.slice(0, -1) : head;
  return {
    changes: [
      { from, to, insert },
      { from: separator.to + 1, insert: body },
    ],
    selection: { anchor: separator.to + 1 + insert.length - (to - from) + body.length },
  };
}

/** There is always one line between the headers and the body, so there is always a body to save. */
export const keepSeparator: Extension = [
  EditorState.changeFilter.of(
    (transaction) => merged(transaction) !== undefined || protect(transaction),
  ),
  EditorState.transactionFilter.of((transaction) => {
    if (!transaction.docChanged || transaction.annotation(fromDraft)) return transaction;
    const spec = merged(transaction);
    if (spec) return { ...spec, scrollIntoView: true, userEvent: 'input.paste' };
    return countSeparators(transaction.newDoc) > 0 ? transaction : [];
  }),
];
