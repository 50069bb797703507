import { isAddressHeader } from '../../address/mailbox';
import { parseAddressList } from '../../address/parse-list';
import { tokenize } from '../../address/tokens';
import { formatHeaderLine } from '../../draft/text-form';
import { MailError, type Range } from '../../mail-error';
import type { EditCommand, EditState } from '../command';
import type { HeaderSpan } from '../../draft/text-form';
import { stateAt } from '../edit-state';
import { headerAt } from './header-state';

function addressHeaderAt({ draft, selection }: EditState): HeaderSpan | undefined {
  const span = headerAt(draft, selection.head);
  return span && isAddressHeader(span.header.name) ? span : undefined;
}

/** The entry at the caret, or the member if that is a group, with one separator beside it. */
function rangeToDelete(list: string, caret: number): Range | undefined {
  const entries = parseAddressList(list);
  const found = entries.findIndex(({ to }) => caret <= to);
  const index = found === -1 ? entries.length - 1 : found;
  const entry = entries[index];
  if (!entry) return undefined;
  if (entry.kind === 'group') {
    const colon = tokenize(list).find(({ kind, from }) => kind === 'colon' && from >= entry.from);
    const start = colon?.to ?? entry.to;
    const member =
      caret >= start && caret < entry.to
        ? rangeToDelete(list.slice(start, entry.to).replace(/;$/, ''), caret - start)
        : undefined;
    if (member) return { from: start + member.from, to: start + member.to };
  }
  const next = entries[index + 1];
  if (next) return { from: entry.from, to: next.from };
  return { from: entries[index - 1]?.to ?? 0, to: list.length };
}

export const deleteAddress: EditCommand = {
  name: 'delete-address',
  title: 'Delete the address at the cursor',
  group: 'Addresses',
  keys: { emacs: 'C-c M-k' },
  when: (state) => addressHeaderAt(state) !== undefined,
  run(state) {
    const { draft, selection } = state;
    const span = addressHeaderAt(state);
    if (!span) throw new MailError('no-address', 'Put the cursor on an address first.');
    const list = formatHeaderLine(span.header).slice(span.valueStart - span.lineStart, -1);
    const range = rangeToDelete(list, selection.head - span.valueStart);
    if (!range) return state;
    const value = list.slice(0, range.from) + list.slice(range.to);
    const headers = draft.headers.map((header) =>
      header === span.header ? { ...header, value } : header,
    );
    return stateAt({ ...draft, headers }, span.valueStart + range.from);
  },
};
