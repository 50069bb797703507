import { formatMailbox } from '@sealwax/shared/address/format';
import { isAddressHeader } from '@sealwax/shared/address/mailbox';
import { FORMATS } from '@sealwax/shared/draft/format';
import { addressKey } from '@sealwax/shared/identity/address-key';
import type { Identity } from '@sealwax/shared/identity/identity';
import { formOf, readForm } from '../identities/identity-form';
import { TEAM_ID } from './held';
import { permitted } from './permitted';
import { fillIn, type SignedIn } from './placeholders';
import { isObject, knownKey, objectOf, type Report, type SourceFile } from './source-file';

/** A list may stand for text, and is joined with this. */
const TEXTS = {
  name: ' ',
  address: ', ',
  otherAddresses: ', ',
  organization: ' ',
  replyTo: ', ',
  signature: '\n',
  headers: '\n',
  key: '',
  server: '',
};
const SWITCHES = ['default', 'bccSelf', 'sign', 'encrypt'];
const CHOICES = { method: ['pgpmime', 'pgp', 'smime'], format: FORMATS };
const KEYS = [...Object.keys(TEXTS), ...SWITCHES, ...Object.keys(CHOICES)];
/** With those that turn the direction of the text after them, and so can disguise it. */
const CONTROL = /[\p{Cc}\u2028\u2029\u202D\u202E]/u;
const BLANK: Identity = { id: '', name: '', address: '', otherAddresses: [], cancelSecret: '' };

function holdsAddresses(key: string, line: string): boolean {
  if (key === 'headers') return isAddressHeader(line.replace(/:.*/, '').trim());
  return ['address', 'otherAddresses', 'replyTo'].includes(key);
}

function readValue(key: string, value: unknown, user: SignedIn): string | boolean {
  if (SWITCHES.includes(key)) {
    if (typeof value === 'boolean') return value;
    throw new Error(`“${key}” must be true or false.`);
  }
  const parts: unknown[] = Array.isArray(value) ? value : [value];
  if (parts.some((part) => typeof part !== 'string')) throw new Error(`“${key}” must be text.`);
  if (key in CHOICES) {
    const choices = CHOICES[key as keyof typeof CHOICES];
    const choice = knownKey(parts.join(), choices);
    if (!choice) throw new Error(`“${key}” must be one of: ${choices.join(', ')}.`);
    return choice;
  }
  const separator = TEXTS[key as keyof typeof TEXTS];
  const text = parts.join(separator).replace(/\r\n?/g, '\n');
  if (separator !== '\n' && text.includes('\n')) throw new Error(`“${key}” must be one line.`);
  const control = CONTROL.exec(separator === '\n' ? text.replace(/[\n\t]/g, '') : text)?.[0];
  if (control) {
    const code = control.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    throw new Error(`“${key}” has the control character U+${code}.`);
  }
  if (key === 'key') return text.replace(/^0x|[\s:]/g, '').toUpperCase();
  return text
    .split('\n')
    .map((line) => fillIn(line, user, holdsAddresses(key, line)))
    .join('\n');
}

function readEntry(
  entry: unknown,
  others: readonly Identity[],
  user: SignedIn,
): { identity: Identity; isDefault: boolean } {
  if (!isObject(entry)) throw new Error('It must be an object with an “address”.');
  const values: Record<string, string | boolean> = {};
  for (const [written, value] of Object.entries(entry)) {
    const key = knownKey(written, KEYS);
    if (!key) throw new Error(`“${written}” is not one of: ${KEYS.join(', ')}.`);
    if (value !== null) values[key] = readValue(key, value, user);
  }
  const { default: isDefault, ...fields } = values;
  const { identity, faults } = readForm({ ...formOf(BLANK), ...fields }, BLANK, others);
  if (!identity) {
    const named = Object.entries(faults).flatMap(([key, fault]) =>
      fault ? `“${key}”: ${fault}` : [],
    );
    throw new Error(named.join(' '));
  }
  const id = TEAM_ID + addressKey(identity.address);
  return { identity: { ...identity, id }, isDefault: isDefault === true };
}

/** The identities have no `cancelSecret` yet, since that is each user's own. */
export async function readIdentities(
  file: SourceFile,
  user: SignedIn,
  report: Report,
): Promise<{ identities: Identity[]; from: string | undefined }> {
  const entries = objectOf(file, ['identities'], report).identities;
  if (!Array.isArray(entries)) throw new Error('“identities” must be a list.');
  const identities: Identity[] = [];
  let from: string | undefined;
  for (const [index, entry] of entries.entries()) {
    try {
      const { identity: written, isDefault } = readEntry(entry, identities, user);
      const identity = await permitted(written, user);
      if (!identity) continue;
      identities.push(identity);
      if (isDefault) from ??= formatMailbox(identity);
    } catch (error) {
      report(`Identity ${index + 1}: ${(error as Error).message}`);
    }
  }
  return { identities, from };
}
