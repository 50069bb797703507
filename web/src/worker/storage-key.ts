import { canEncryptToSelf, type KeyRecord } from '@sealwax/shared/security/key-record';
import { LockedKeyError } from '@sealwax/shared/security/opener';
import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { environment } from './environment';
import { opener, protector } from './keyring';

interface WrappedKey {
  readonly method: SecurityMethod;
  readonly bytes: Uint8Array;
}

export type Unwrapped =
  | { readonly kind: 'key'; readonly bytes: Uint8Array }
  | { readonly kind: 'locked'; readonly fingerprints: readonly string[] };

/** One copy for each of the user's own keys, so that any of them opens what is stored. */
export async function wrapStorageKey(
  key: Uint8Array,
  records: readonly KeyRecord[],
): Promise<WrappedKey[]> {
  const wrapped: WrappedKey[] = [];
  for (const record of records.filter((own) => canEncryptToSelf(own, environment.now()))) {
    const method = record.kind === 'x509' ? 'smime' : 'pgpmime';
    const { bytes } = await (await protector(method, records)).encrypt(key, [record]);
    wrapped.push({ method, bytes });
  }
  return wrapped;
}

export async function unwrapStorageKey(
  wrapped: readonly WrappedKey[],
  records: readonly KeyRecord[],
): Promise<Unwrapped> {
  const fingerprints: string[] = [];
  for (const { method, bytes } of wrapped) {
    try {
      const { content } = await (await opener(method, records)).decrypt(bytes);
      return { kind: 'key', bytes: content };
    } catch (error) {
      if (error instanceof LockedKeyError) fingerprints.push(...error.fingerprints);
      else if ((error as { code?: string }).code !== 'no-key') throw error;
    }
  }
  return { kind: 'locked', fingerprints };
}
