import type { Header } from '../../draft/draft';
import { isNamed } from '../../draft/headers';
import type { EditCommand } from '../command';
import { withHeaders } from './header-state';

const ORDER = [
  'From',
  'Newsgroups',
  'To',
  'Cc',
  'Subject',
  'In-Reply-To',
  'Fcc',
  'Bcc',
  'Date',
  'Organization',
  'Distribution',
  'Lines',
  'Expires',
  'Message-ID',
  'References',
  'User-Agent',
];

function rank(header: Header): number {
  const index = ORDER.findIndex((name) => isNamed(header, name));
  return index === -1 ? ORDER.length : index;
}

/** Other headers follow, in the order that they had. */
export function inUsualOrder(headers: readonly Header[]): Header[] {
  return headers.toSorted((a, b) => rank(a) - rank(b));
}

export const sortHeaders: EditCommand = {
  name: 'sort-headers',
  title: 'Sort the headers',
  group: 'Headers',
  keys: { emacs: 'C-c C-o' },
  run: (state) => withHeaders(state, inUsualOrder(state.draft.headers)),
};
