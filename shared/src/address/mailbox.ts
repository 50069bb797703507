export interface Mailbox {
  /** Unquoted; empty if there is none. */
  readonly name: string;
  /** An addr-spec, with its local part quoted where it must be. */
  readonly address: string;
}

/** The headers whose value is a list of addresses. */
export const ADDRESS_HEADERS: readonly string[] = [
  'From',
  'Sender',
  'To',
  'Cc',
  'Bcc',
  'Reply-To',
  'Mail-Reply-To',
  'Mail-Followup-To',
  'Disposition-Notification-To',
  'Resent-From',
  'Resent-Sender',
  'Resent-To',
  'Resent-Cc',
  'Resent-Bcc',
];

const LOWER_CASE_NAMES = new Set(ADDRESS_HEADERS.map((name) => name.toLowerCase()));

export function isAddressHeader(name: string): boolean {
  return LOWER_CASE_NAMES.has(name.toLowerCase());
}

/** Ignores letter case and Unicode composition. It does not convert between IDNA forms. */
export function sameAddress(a: string, b: string): boolean {
  return a.normalize().toLowerCase() === b.normalize().toLowerCase();
}

export function isAscii(text: string): boolean {
  return !/\P{ASCII}/u.test(text);
}

export function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

/** Control characters, line breaks among them, have no place in a header's value. */
export function onOneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
