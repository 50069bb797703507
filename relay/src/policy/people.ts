import { foldCase, matchesAny } from '@sealwax/shared/protocol/sender-grant';
import { canonicalAddress, canonicalPattern } from './canonical';

export interface Person {
  readonly name: string;
  /** From the OpenID provider: only those that the configuration names. */
  readonly groups?: readonly string[];
}

export const GROUP = 'group:';

/** An entry in a list of users: an address pattern, `group:NAME`, or a user name with no @. */
export function canonicalUserEntry(text: string): string | null {
  if (/^group:./i.test(text)) return GROUP + text.slice(GROUP.length);
  if (/[@*]/.test(text)) return canonicalPattern(text);
  return foldCase(text);
}

/** The one name that a user's ledger, limits and browser data go by, however it was typed. */
export function canonicalUser(name: string): string {
  return canonicalAddress(name) ?? foldCase(name);
}

export function isAmong(entries: readonly string[], { name, groups = [] }: Person): boolean {
  const address = canonicalAddress(name);
  return entries.some((entry) => {
    if (entry.startsWith(GROUP)) return groups.includes(entry.slice(GROUP.length));
    if (entry.includes('@')) return address !== null && matchesAny([entry], address);
    return entry === '*' || entry === foldCase(name);
  });
}
