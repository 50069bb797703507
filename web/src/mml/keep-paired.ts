import { EditorState, type ChangeSpec } from '@codemirror/state';
import { splitPairs } from '@sealwax/shared/edit/split-pairs';
import { isSourceView } from '../editor/colours-lines';

/** Not a cut or a drag, whose tag is on its way to another place. */
const ERASING = ['delete.backward', 'delete.forward', 'delete.selection', 'input'];

/** Erasing a chip erases its partner, unless that would take a signature or encryption with it. */
export const keepTagsPaired = EditorState.transactionFilter.of((transaction) => {
  const { startState, changes } = transaction;
  if (!ERASING.some((event) => transaction.isUserEvent(event)) || isSourceView(startState))
    return transaction;
  const partners: ChangeSpec[] = [];
  changes.iterChanges((from, to, _from, _to, inserted) => {
    if (!startState.sliceDoc(from, to).includes('<#') || inserted.toString().includes('<#')) return;
    for (const { outside } of splitPairs(startState.doc.toString(), { from, to })) {
      if (outside.attributes.has('sign') || outside.attributes.has('encrypt')) continue;
      const { range } = outside;
      const lineEnd = startState.sliceDoc(range.to, range.to + 1) === '\n' ? 1 : 0;
      partners.push({ from: range.from, to: range.to + lineEnd });
    }
  });
  return partners.length > 0 ? [transaction, { changes: partners }] : transaction;
});
