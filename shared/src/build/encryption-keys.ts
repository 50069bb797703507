import { MailError } from '../mail-error';
import type { KeyRecord } from '../security/key-record';
import type { SecurityMethod } from '../security/protector';
import { recipientKey, type RecipientKey } from '../security/recipient-key';
import type { CopyContext } from './context';

function usableRecord({ status, record }: RecipientKey): KeyRecord | undefined {
  return status === 'found' || status === 'verified' ? record : undefined;
}

function faultOf({ status }: RecipientKey, address: string, method: SecurityMethod): string {
  const noun = method === 'smime' ? 'S/MIME certificate' : 'OpenPGP key';
  switch (status) {
    case 'sign-only':
      return `The ${noun} of ${address} can only sign.`;
    case 'expired':
      return `The ${noun} of ${address} has expired.`;
    case 'revoked':
      return `The ${noun} of ${address} is revoked.`;
    case 'changed':
      return `The ${noun} of ${address} has changed: choose which to use under Keys.`;
    default:
      return `There is no ${noun} for ${address}.`;
  }
}

/** The keys of a copy's readers and of its sender. The error names everyone who has none. */
export async function encryptionKeys(
  method: SecurityMethod,
  context: CopyContext,
): Promise<KeyRecord[]> {
  const { keys, sender, readers } = context;
  const lookUp = (address: string): Promise<RecipientKey> =>
    recipientKey(keys, address, method, context.now());
  const found = new Map<string, KeyRecord>();
  const faults: string[] = [];
  const add = (lookup: RecipientKey, whose: string): void => {
    const record = usableRecord(lookup);
    if (record) found.set(record.fingerprint, record);
    else faults.push(faultOf(lookup, whose, method));
  };
  for (const address of readers) add(await lookUp(address), address);
  add(await lookUp(sender), `your own address ${sender}`);
  if (faults.length === 0) return [...found.values()];
  throw new MailError('no-recipient-key', `The message cannot be encrypted. ${faults.join(' ')}`);
}
