import { onOneLine, type Mailbox } from '../../address/mailbox';
import { mailboxesOf, parseAddressList } from '../../address/parse-list';
import { newPerson, type Contact } from '../contact';

export interface Skipped {
  /** Counted from 1: where the entry begins. */
  readonly line: number;
  readonly reason: string;
}

/** What a reader has made of a file. */
export interface Findings {
  readonly contacts: Contact[];
  readonly skipped: Skipped[];
  readonly warnings: string[];
}

export function noFindings(): Findings {
  return { contacts: [], skipped: [], warnings: [] };
}

export function cleanName(text: string): string {
  return onOneLine(text).replace(/\s+/g, ' ').trim().normalize();
}

export function joinName(parts: readonly (string | undefined)[]): string {
  return cleanName(parts.join(' '));
}

export interface PersonFields {
  readonly line: number;
  readonly name: string;
  readonly nickname: string;
  /** As the file has them; each may hold several addresses, or none. */
  readonly addresses: readonly string[];
}

/** Records the person, and the reason for each address or entry that is left out. */
export function addPerson(findings: Findings, fields: PersonFields): void {
  const { line, nickname } = fields;
  const entries = fields.addresses.flatMap(parseAddressList);
  const mailboxes: Mailbox[] = entries.flatMap(mailboxesOf);
  const given = fields.name || (mailboxes[0]?.name ?? '');
  const addresses = mailboxes.map(({ address }) => address);
  const name = addresses.includes(given) ? '' : cleanName(given);
  if (addresses.length > 0) findings.contacts.push(newPerson(name, addresses, nickname));
  for (const entry of entries) {
    if (entry.kind !== 'invalid') continue;
    findings.skipped.push({ line, reason: `“${entry.text}” is not an address. ${entry.reason}` });
  }
  if (entries.length === 0) {
    const who = name ? `“${name}”` : 'This entry';
    findings.skipped.push({ line, reason: `${who} has no email address.` });
  }
}
