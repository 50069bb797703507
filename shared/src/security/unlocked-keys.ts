import type { Environment } from '../environment';
import type { Settings } from '../settings/schema';
import type { KeyRecord } from './key-record';
import type { Opener } from './opener';
import type { UnlockedKey } from './openpgp/unlock-key';
import type { Protector, SecurityMethod } from './protector';
import type { UnlockedCertificate } from './smime/certificate';

/** A secret of either standard. Each standard's code is loaded only when it is needed. */
export type Unlocked =
  | { readonly kind: 'openpgp'; readonly secret: UnlockedKey }
  | { readonly kind: 'x509'; readonly secret: UnlockedCertificate };

export interface KeysAtHand {
  readonly unlocked: readonly Unlocked[];
  readonly records: readonly KeyRecord[];
  readonly environment: Environment;
  readonly settings?: Settings;
}

function openPgpSecrets(unlocked: readonly Unlocked[]): UnlockedKey[] {
  return unlocked.flatMap((one) => (one.kind === 'openpgp' ? [one.secret] : []));
}

function certificateSecrets(unlocked: readonly Unlocked[]): UnlockedCertificate[] {
  return unlocked.flatMap((one) => (one.kind === 'x509' ? [one.secret] : []));
}

export async function unlock(
  record: KeyRecord,
  passphrase: string,
  earlier?: Unlocked,
): Promise<Unlocked> {
  if (record.kind === 'x509') {
    const { unlockCertificate } = await import('./smime/secret-key');
    return { kind: 'x509', secret: await unlockCertificate(record, passphrase) };
  }
  const { unlockKey } = await import('./openpgp/unlock-key');
  const [partly] = openPgpSecrets(earlier ? [earlier] : []);
  return { kind: 'openpgp', secret: await unlockKey(record, passphrase, partly) };
}

export async function protectorFor(
  method: SecurityMethod,
  { unlocked, records, environment, settings }: KeysAtHand,
): Promise<Protector> {
  if (method === 'smime') {
    const { smimeProtector } = await import('./smime/protector');
    return smimeProtector(certificateSecrets(unlocked), records, environment, {
      cipher: settings?.smimeCipher ?? 'cbc',
    });
  }
  const { openPgpProtector } = await import('./openpgp/protector');
  return openPgpProtector(openPgpSecrets(unlocked), environment);
}

export async function openerFor(
  method: SecurityMethod,
  { unlocked, records, environment }: KeysAtHand,
): Promise<Opener> {
  if (method === 'smime') {
    const { smimeOpener } = await import('./smime/opener');
    return smimeOpener(certificateSecrets(unlocked), records, environment);
  }
  const { openPgpOpener } = await import('./openpgp/opener');
  return openPgpOpener(openPgpSecrets(unlocked), records, environment);
}
