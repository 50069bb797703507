import type { Header } from '../../draft/draft';
import { getHeader, getHeaders, setHeader } from '../../draft/headers';
import { placeHeader } from './header-state';

/** The lists as they were written, joined into one. */
export function joinLists(values: readonly string[]): string {
  return values
    .map((value) => value.trim().replace(/,$/, ''))
    .filter((value) => value !== '')
    .join(', ');
}

/** Everything under a name, however many headers hold it. */
export function listUnder(headers: readonly Header[], name: string): string {
  return joinLists(getHeaders(headers, name));
}

export function withAddresses(
  headers: readonly Header[],
  name: string,
  added: readonly string[],
): readonly Header[] {
  if (added.length === 0) return headers;
  const value = joinLists([listUnder(headers, name), ...added]);
  return getHeader(headers, name) === undefined
    ? placeHeader(headers, { name, value }, ['To', 'From'])
    : setHeader(headers, name, value);
}
