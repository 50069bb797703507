import type { Draft } from '../draft/draft';
import { TAG_NAMES } from '../mml/tag';
import type { Finding } from './finding';

/** A line of quoted text is matched whole, so that what stands in it is passed over. */
const TAG_LIKE = /^>.*|(?:<[ #]{0,3}|^#<?)[a-z][^<>\n]{0,200}>?/gim;
const REAL_TAG = new RegExp(`^<#${TAG_NAMES}(?![\\w-])`);
const SECURITY_WORDS =
  /^<#(?:se?cu?r\w?e?|sign|encrypt)>|(?:method|sign|encrypt)="?(?:pgp|smime)|#.*mode="?(?:sign|encrypt)/i;

/** What is not a tag is text, so a slip in a request for protection would send in the clear. */
export function checkMisspeltSecurity({ body }: Draft): Finding[] {
  for (const { 0: text, index } of body.matchAll(TAG_LIKE)) {
    if (text.startsWith('>') || REAL_TAG.test(text) || !SECURITY_WORDS.test(text)) continue;
    return [
      {
        check: 'misspelt-security',
        severity: 'warning',
        message: `“${text}” is not a tag, so it signs and encrypts nothing. Use the Sign and Encrypt switches, or write “<#secure …>”.`,
        place: { kind: 'body', range: { from: index, to: index + text.length } },
      },
    ];
  }
  return [];
}
