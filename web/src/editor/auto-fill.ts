import { EditorState, type Extension, type Transaction } from '@codemirror/state';
import { formatOf } from '@sealwax/shared/draft/format';
import { bodyOffset } from '@sealwax/shared/draft/text-form';
import { breakLongLine } from '@sealwax/shared/edit/refill';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';

/** Changing text under an input method would break its composition. */
function endsWord(transaction: Transaction): boolean {
  const { newDoc, newSelection, startState } = transaction;
  const { head } = newSelection.main;
  return (
    transaction.isUserEvent('input') &&
    !transaction.isUserEvent('input.type.compose') &&
    newDoc.length === startState.doc.length + 1 &&
    head === startState.selection.main.head + 1 &&
    /[ \n。、，]/.test(newDoc.sliceString(head - 1, head))
  );
}

/** Breaks a line that has grown too long, when a word on it is finished. */
export function autoFill(session: Session): Extension {
  return EditorState.transactionFilter.of((transaction) => {
    if (!settings().autoFill || !endsWord(transaction)) return transaction;
    const start = session.showsSource ? bodyOffset(session.draft) : 0;
    const text = transaction.newDoc.sliceString(start);
    const end = transaction.newSelection.main.head - 1 - start;
    if (end < 0 || formatOf(session.draft, settings()) === 'verbatim') return transaction;
    const changes = breakLongLine(text, end, settings()).map(({ from, to, insert }) => ({
      from: start + from,
      to: start + to,
      insert,
    }));
    return [transaction, { changes, sequential: true }];
  });
}
