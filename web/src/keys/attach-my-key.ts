import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import { getHeader } from '@sealwax/shared/draft/headers';
import { isUsable, kindFor, ownKeysFor, type KeyRecord } from '@sealwax/shared/security/key-record';
import { securityRequests } from '@sealwax/shared/security/requests';
import { attachFiles } from '../compose/attach';
import type { Session } from '../compose/session.svelte';
import { keyringOf } from '../identities/sender-keyring';
import { settings } from '../settings/settings.svelte';
import { showToast } from '../ui/toasts.svelte';
import { publicFile } from './key-files';
import { ensureOwnKey } from './own-key';

async function validKeys(address: string): Promise<KeyRecord[]> {
  const now = new Date();
  const own = await ownKeysFor(await keyringOf(address), address);
  return own.filter((key) => isUsable(key, 'encrypt', now) || isUsable(key, 'sign', now));
}

/** Attaches the sender's public key, of the message's own method if there is one of each. */
export async function attachMyKey(session: Session): Promise<void> {
  const { headers, body } = session.draft;
  const [sender] = mailboxesIn(getHeader(headers, 'From') ?? '');
  if (!sender) {
    showToast({ message: 'Fill in From first: it says which key is yours.', tone: 'error' });
    return;
  }
  const method = securityRequests(body)[0]?.method ?? settings().securityMethod;
  if ((await validKeys(sender.address)).length === 0) await ensureOwnKey(sender, method, 'encrypt');
  const keys = await validKeys(sender.address);
  const record = keys.find(({ kind }) => kind === kindFor(method)) ?? keys[0];
  if (!record) return;
  const file = publicFile(record);
  if (session.frame.files.some(({ name }) => name === file.name)) {
    showToast({ message: 'Your key is already attached.' });
  } else await attachFiles(session, [file]);
}
