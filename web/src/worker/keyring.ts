import type { KeyRecord } from '@sealwax/shared/security/key-record';
import type { KeyRequest } from '@sealwax/shared/security/openpgp/make-key';
import type {
  KeyFileContents,
  KeyFileOptions,
} from '@sealwax/shared/security/openpgp/read-key-file';
import type { UnlockedKey } from '@sealwax/shared/security/openpgp/unlock-key';
import type { Protector } from '@sealwax/shared/security/protector';
import { environment } from './environment';

const unlocked = new Map<string, UnlockedKey & { readonly until: number }>();

// Each tab has a worker of its own, and locking must reach them all.
const otherWorkers = new BroadcastChannel('sealwax-lock');
otherWorkers.onmessage = ({ data }: MessageEvent<string | undefined>) => forget(data);

function forget(fingerprint?: string): void {
  if (fingerprint === undefined) unlocked.clear();
  else unlocked.delete(fingerprint);
}

/** Also called before each use, since timers stand still while a device sleeps. */
function forgetOverdue(): void {
  for (const [fingerprint, { until }] of unlocked) {
    if (until <= Date.now()) forget(fingerprint);
  }
}

export async function protector(): Promise<Protector> {
  const { openPgpProtector } = await import('@sealwax/shared/security/openpgp/protector');
  forgetOverdue();
  return openPgpProtector([...unlocked.values()], environment);
}

/** What the page may ask for. No answer holds a secret that is not under its passphrase. */
export const keyring = {
  async makeKey(request: KeyRequest): Promise<KeyRecord> {
    const { makeKey } = await import('@sealwax/shared/security/openpgp/make-key');
    return makeKey(request, environment);
  },

  async readKeyFile(file: Blob, options: KeyFileOptions): Promise<KeyFileContents> {
    const { readKeyFile } = await import('@sealwax/shared/security/openpgp/read-key-file');
    return readKeyFile(new Uint8Array(await file.arrayBuffer()), environment, options);
  },

  async unlockKey(record: KeyRecord, passphrase: string, minutes: number): Promise<void> {
    const { unlockKey } = await import('@sealwax/shared/security/openpgp/unlock-key');
    const key = await unlockKey(record, passphrase, environment);
    const milliseconds = minutes * 60_000;
    unlocked.set(record.fingerprint, { ...key, until: Date.now() + milliseconds });
    // The extra second covers a timer that fires ahead of the clock.
    setTimeout(forgetOverdue, milliseconds + 1000);
  },

  /** When each unlocked key locks again, by fingerprint. */
  unlockedUntil(): Map<string, number> {
    forgetOverdue();
    return new Map([...unlocked].map(([fingerprint, { until }]) => [fingerprint, until]));
  },

  /** Locks one key, or all of them, in every tab. */
  lockKeys(fingerprint?: string): void {
    forget(fingerprint);
    otherWorkers.postMessage(fingerprint);
  },
};
