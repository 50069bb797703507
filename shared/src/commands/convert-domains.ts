import {
  applyReplacements,
  domainReplacements,
  type Replacement,
} from '../address/convert-domains';
import { isAddressHeader } from '../address/mailbox';
import type { Draft, Header } from '../draft/draft';
import { formatHeaderLine } from '../draft/text-form';
import type { EditCommand } from './command';

/** The changed draft, and the changes as offsets into the text form of the old one. */
export async function convertDraftDomains(
  draft: Draft,
): Promise<{ draft: Draft; changes: Replacement[] }> {
  const headers: Header[] = [];
  const changes: Replacement[] = [];
  let lineStart = 0;
  for (const header of draft.headers) {
    const line = formatHeaderLine(header);
    const prefix = `${header.name}: `.length;
    const value = line.slice(prefix, -1);
    const found = isAddressHeader(header.name) ? await domainReplacements(value) : [];
    headers.push(found.length > 0 ? { ...header, value: applyReplacements(value, found) } : header);
    const shift = lineStart + prefix;
    for (const { from, to, text } of found)
      changes.push({ from: from + shift, to: to + shift, text });
    lineStart += line.length;
  }
  return { draft: { ...draft, headers }, changes };
}

/** An offset inside replaced text moves to the end of its replacement. */
function mapOffset(offset: number, changes: readonly Replacement[]): number {
  return changes
    .filter(({ from }) => from < offset)
    .reduce((sum, { from, to, text }) => sum + text.length - (Math.min(to, offset) - from), offset);
}

export const convertDomains: EditCommand = {
  name: 'convert-domains',
  title: 'Convert international domains to ASCII',
  group: 'Addresses',
  async run(state) {
    const { draft, changes } = await convertDraftDomains(state.draft);
    const { anchor, head } = state.selection;
    return {
      draft,
      selection: { anchor: mapOffset(anchor, changes), head: mapOffset(head, changes) },
    };
  },
};
