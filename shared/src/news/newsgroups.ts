import type { Header } from '../draft/draft';
import { getHeaders } from '../draft/headers';

export const GROUP_HEADERS = ['Newsgroups', 'Followup-To'] as const;

/** As written, repeats included. People also part groups with spaces or semicolons. */
export function groupsIn(headers: readonly Header[], name = 'Newsgroups'): string[] {
  return getHeaders(headers, name)
    .flatMap((value) => value.split(/[\s,;]+/))
    .filter((group) => group !== '');
}

/** RFC 5536 section 3.1.4. */
function isGroupName(group: string): boolean {
  return group.split('.').every((component) => /^[\w+-]+$/.test(component));
}

/** Why a header's groups cannot be used, or undefined if they can. */
export function groupsFault(headers: readonly Header[], name: string): string | undefined {
  const groups = groupsIn(headers, name);
  const invalid = groups.find((group) => !isGroupName(group));
  if (invalid !== undefined) {
    return `“${invalid}” in ${name} is not a newsgroup. A name looks like rec.gardens, in ASCII letters, digits, +, - and _.`;
  }
  const mayBePoster = name === 'Followup-To' && groups.length === 1;
  return groups.includes('poster') && !mayBePoster
    ? '“poster” asks for answers by mail, and can only stand alone in Followup-To.'
    : undefined;
}

/** RFC 5536 section 3.1.4 advises against space after the commas. */
export function formatGroups(groups: readonly string[]): string {
  return [...new Set(groups)].join(',');
}
