import { matchesPattern } from '../settings/setting';
import { OPTION_HEADER_PREFIX, type Header } from './draft';

const PRIVATE = new RegExp(`^(?:(?:resent-)?[bfg]cc$|${OPTION_HEADER_PREFIX})`, 'i');

/** RFC 5322 section 3.6 allows each of these once, and their values cannot be joined. */
export const SINGLE_HEADERS: readonly string[] = [
  'From',
  'Sender',
  'Subject',
  'Date',
  'Message-ID',
  'In-Reply-To',
  'References',
];

/** For the sender's eyes only. */
export function isPrivateHeader({ name }: Header): boolean {
  return PRIVATE.test(name);
}

/** The body cannot be read without these. */
export function describesContent({ name }: Header): boolean {
  return /^(?:mime-version$|content-(?!length$))/i.test(name);
}

/** Settings that choose headers are patterns for the line `Name: value`. */
export function headerMatches(pattern: string, { name, value }: Header): boolean {
  return matchesPattern(pattern, `${name}: ${value}`);
}
