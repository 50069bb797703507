import type { Mailbox } from '@sealwax/shared/address/mailbox';
import {
  expiryFor,
  formatDay,
  isMadeFor,
  isOwn,
  isUsable,
  keysFor,
  kindFor,
  ownKeysFor,
  type KeyRecord,
  type KeyUse,
} from '@sealwax/shared/security/key-record';
import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { keyringOf } from '../identities/sender-keyring';
import { openDialog } from '../ui/dialogs.svelte';
import ImportKeyDialog from './import-key-dialog.svelte';
import MakeKeyDialog from './make-key-dialog.svelte';
import NoKeyDialog from './no-key-dialog.svelte';
import RenewKeyDialog from './renew-key-dialog.svelte';
import { unlockOneOf } from './unlock';

function whyUnfit(record: KeyRecord, use: KeyUse): string {
  if (record.revoked) return 'is revoked';
  if (!isMadeFor(record, use)) return `cannot ${use}`;
  return `expired on ${formatDay(expiryFor(record, use) ?? 0)}`;
}

/** Offers the ways to a key. `unfit` is the sender's newest one, `records` all keys of the kind. */
async function obtainKey(
  sender: Mailbox,
  { method, use }: { method: SecurityMethod; use: KeyUse },
  unfit: KeyRecord | undefined,
  records: readonly KeyRecord[],
): Promise<boolean | undefined> {
  const noun = method === 'smime' ? 'S/MIME certificate' : 'key';
  const held = [...new Set(records.filter(isOwn).flatMap(({ addresses }) => addresses))].join(', ');
  const only =
    keysFor(records, sender.address).length > 0
      ? ', only its public key'
      : held && `, only for ${held}`;
  const problem = unfit
    ? `Your ${noun} for ${sender.address} ${whyUnfit(unfit, use)}.`
    : `You have no ${noun} for ${sender.address} yet${only}.`;
  const canRenew = unfit && !unfit.revoked && isMadeFor(unfit, use);
  const offer = method === 'smime' ? 'certificate' : canRenew ? 'renew' : 'make';
  const choice = await openDialog(NoKeyDialog, { use, problem, offer });
  if (choice === 'make') return openDialog(MakeKeyDialog, { owner: sender });
  if (choice === 'import') return openDialog(ImportKeyDialog, {});
  return choice && unfit && openDialog(RenewKeyDialog, { record: unfit });
}

/** Sees to it that the sender has a key, unlocked if it is to sign. False if the user gave up. */
export async function ensureOwnKey(
  sender: Mailbox,
  method: SecurityMethod,
  use: KeyUse,
): Promise<boolean> {
  for (;;) {
    const records = (await keyringOf(sender.address)).filter((key) => key.kind === kindFor(method));
    const own = await ownKeysFor(records, sender.address);
    const record = own.find((key) => isUsable(key, use, new Date()));
    if (record) return use === 'encrypt' || unlockOneOf([record.fingerprint]);
    const unfit = own.find((key) => isMadeFor(key, use)) ?? own[0];
    if (!(await obtainKey(sender, { method, use }, unfit, records))) return false;
  }
}
