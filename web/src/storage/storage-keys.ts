import { listKeys, onLock } from '../keys/key-store';
import { settings } from '../settings/settings.svelte';
import { mailWorker } from '../worker/client';
import { database } from './database';
import { newId } from './new-id';
import type { Lock, Manner } from './sealed';

interface SealingKey {
  readonly lock: Lock;
  readonly key: CryptoKey;
}

const opened = new Map<string, CryptoKey>();
let current: { readonly keyring: string; readonly made: Promise<SealingKey> } | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function forgetKeys(): void {
  opened.clear();
  current = undefined;
}

onLock(forgetKeys);

/** Storage keys are forgotten after as long without use as a private key stays unlocked. */
function noteUse(): void {
  clearTimeout(timer);
  timer = setTimeout(forgetKeys, settings().unlockMinutes * 60_000);
}

function importKey(bytes: Uint8Array): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', new Uint8Array(bytes), 'AES-GCM', false, [
    'encrypt',
    'decrypt',
  ]);
}

async function makeSealingKey(): Promise<SealingKey> {
  const bytes = crypto.getRandomValues(new Uint8Array(32));
  const key = await importKey(bytes);
  const wrapped = await mailWorker().wrapStorageKey(bytes, await listKeys());
  const id = newId();
  opened.set(id, key);
  return {
    key,
    lock: wrapped.length > 0 ? { id, kind: 'own-keys', wrapped } : { id, kind: 'device', key },
  };
}

/** Sealing takes only public keys, so it never asks for a passphrase. */
export async function sealingKey(): Promise<SealingKey> {
  const keyring = (await (await database()).getAllKeys('keys')).join();
  if (current?.keyring !== keyring) {
    current = { keyring, made: makeSealingKey() };
    current.made.catch(() => (current = undefined));
  }
  noteUse();
  return current.made;
}

export async function keyFor(lock: Lock, manner: Manner): Promise<CryptoKey | undefined> {
  if (lock.kind === 'device') return lock.key;
  noteUse();
  while (!opened.has(lock.id)) {
    const answer = await mailWorker().unwrapStorageKey(lock.wrapped, await listKeys());
    if (answer.kind === 'key') opened.set(lock.id, await importKey(answer.bytes));
    else if (manner === 'quietly') return undefined;
    else if (answer.fingerprints.length === 0) {
      throw new Error(
        'This is encrypted to a key that you no longer have here. Import its backup under Keys.',
      );
    } else if (!(await (await import('../keys/unlock')).unlockOneOf(answer.fingerprints)))
      return undefined;
  }
  return opened.get(lock.id);
}
