import type { CertificateRecord, KeyRecord } from '@sealwax/shared/security/key-record';
import type { Opener } from '@sealwax/shared/security/opener';
import type { KeyChange } from '@sealwax/shared/security/openpgp/change-key';
import type { KeyRequest } from '@sealwax/shared/security/openpgp/make-key';
import type { Protector, SecurityMethod } from '@sealwax/shared/security/protector';
import type { KeyFileContents, KeyFileOptions } from '@sealwax/shared/security/read-keys';
import {
  openerFor,
  protectorFor,
  unlock,
  type KeysAtHand,
  type Unlocked,
} from '@sealwax/shared/security/unlocked-keys';
import type { Settings } from '@sealwax/shared/settings/schema';
import { environment } from './environment';

const unlocked = new Map<string, Unlocked & { readonly until: number }>();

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

function atHand(records: readonly KeyRecord[]): KeysAtHand {
  forgetOverdue();
  return { unlocked: [...unlocked.values()], records, environment };
}

export function protector(
  method: SecurityMethod,
  records: readonly KeyRecord[] = [],
  settings?: Settings,
): Promise<Protector> {
  forgetOverdue();
  // A key that is unlocked but was not handed over must not sign.
  const offered = records.flatMap(({ fingerprint }) => unlocked.get(fingerprint) ?? []);
  return protectorFor(method, { unlocked: offered, records, environment, settings });
}

export function opener(method: SecurityMethod, records: readonly KeyRecord[]): Promise<Opener> {
  return openerFor(method, atHand(records));
}

/** What the page may ask for. No answer holds a secret that is not under its passphrase. */
export const keyring = {
  async makeKey(request: KeyRequest): Promise<KeyRecord> {
    const { makeKey } = await import('@sealwax/shared/security/openpgp/make-key');
    return makeKey(request, environment);
  },

  async readKeyFiles(files: readonly Blob[], options: KeyFileOptions): Promise<KeyFileContents> {
    const { readKeyFiles } = await import('@sealwax/shared/security/keyring');
    const buffers = await Promise.all(files.map((file) => file.arrayBuffer()));
    return readKeyFiles(
      buffers.map((buffer) => new Uint8Array(buffer)),
      environment,
      options,
    );
  },

  async changeKey(record: KeyRecord, passphrase: string, change: KeyChange): Promise<KeyRecord> {
    if (record.kind === 'x509' && change.kind === 'passphrase') {
      const { changeCertificatePassphrase } =
        await import('@sealwax/shared/security/smime/secret-key');
      return changeCertificatePassphrase(record, passphrase, change.newPassphrase, environment);
    }
    const { changeKey } = await import('@sealwax/shared/security/openpgp/change-key');
    return changeKey(record, passphrase, change, environment);
  },

  async exportPkcs12(record: CertificateRecord, passphrase: string): Promise<Blob> {
    const { exportPkcs12 } = await import('@sealwax/shared/security/smime/pkcs12');
    return new Blob([new Uint8Array(await exportPkcs12(record, passphrase, environment))]);
  },

  async unlockKey(record: KeyRecord, passphrase: string, minutes: number): Promise<void> {
    forgetOverdue();
    const key = await unlock(record, passphrase, unlocked.get(record.fingerprint));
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

  /** Whether all of one of these keys stays unlocked for that long. */
  hasUnlocked(fingerprints: readonly string[], milliseconds: number): boolean {
    const time = Date.now() + milliseconds;
    return fingerprints.some((fingerprint) => {
      const key = unlocked.get(fingerprint);
      return (
        key !== undefined && key.until > time && !(key.kind === 'openpgp' && key.secret.partly)
      );
    });
  },

  /** Locks one key, or all of them, in every tab. */
  lockKeys(fingerprint?: string): void {
    forget(fingerprint);
    otherWorkers.postMessage(fingerprint);
  },
};
