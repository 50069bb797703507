import { whyUnread } from '@sealwax/shared/security/unseal/protection';
import { currentSession } from '../compose/open-draft.svelte';
import { listKeys } from '../keys/key-store';
import { mailWorker } from '../worker/client';
import { showOriginal, shownOriginal, type OpenedMessage } from './shown-original.svelte';

/** With the keys that are unlocked now. It never asks for a passphrase. */
export async function readOriginal({
  content,
  charset,
}: Omit<OpenedMessage, 'original'>): Promise<OpenedMessage> {
  return {
    content,
    charset,
    original: await mailWorker().read(content, await listKeys(), charset),
  };
}

/** Reads a message again after the keys have changed, and updates it wherever it is in use. */
export async function reread(message: OpenedMessage): Promise<OpenedMessage> {
  const fresh = await readOriginal(message);
  // A key that has locked meanwhile does not take away what is being read.
  if (whyUnread(fresh.original.protection) && !whyUnread(message.original.protection))
    return message;
  const session = currentSession();
  if (session?.answers?.content === message.content) session.answers = fresh;
  if (shownOriginal()?.content === message.content) showOriginal(fresh);
  return fresh;
}

/** Asks for the passphrase if the message waits for one. Cancelling leaves it as it was. */
export async function unlocked(message: OpenedMessage): Promise<OpenedMessage> {
  const encryption = message.original.protection?.encryption;
  if (encryption?.state !== 'locked') return message;
  const { unlockOneOf } = await import('../keys/unlock');
  return (await unlockOneOf(encryption.fingerprints)) ? reread(message) : message;
}
