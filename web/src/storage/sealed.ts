import type { SecurityMethod } from '@sealwax/shared/security/protector';

/** How the key that sealed something can be had again. */
export type Lock = { readonly id: string } & (
  | {
      readonly kind: 'own-keys';
      readonly wrapped: readonly { method: SecurityMethod; bytes: Uint8Array }[];
    }
  // Until the user has a key: one that scripts cannot export, though it lies in the same profile.
  | { readonly kind: 'device'; readonly key: CryptoKey }
);

/** Stored content under AES-256-GCM. */
export interface Sealed {
  readonly lock: Lock;
  readonly nonce: Uint8Array<ArrayBuffer>;
  readonly ciphertext: Blob;
}

export function isSealed(value: object): value is Sealed {
  return 'ciphertext' in value;
}

/** `ask` may ask for a passphrase; `quietly` gives up instead. */
export type Manner = 'ask' | 'quietly';

export async function seal(content: Blob): Promise<Sealed> {
  const { lock, key } = await (await import('./storage-keys')).sealingKey();
  const nonce = crypto.getRandomValues(new Uint8Array(12));
  const bytes = await crypto.subtle.encrypt(
    { name: 'AES-GCM', iv: nonce },
    key,
    await content.arrayBuffer(),
  );
  return { lock, nonce, ciphertext: new Blob([bytes]) };
}

/** Undefined if it stays locked. */
export async function unseal(stored: Blob | Sealed, manner: Manner): Promise<Blob | undefined> {
  if (!isSealed(stored)) return stored;
  const key = await (await import('./storage-keys')).keyFor(stored.lock, manner);
  if (!key) return undefined;
  const bytes = await stored.ciphertext.arrayBuffer();
  return new Blob([await crypto.subtle.decrypt({ name: 'AES-GCM', iv: stored.nonce }, key, bytes)]);
}

export function sealData(data: object): Promise<Sealed> {
  return seal(new Blob([JSON.stringify(data)]));
}

export async function unsealData<Data extends object>(
  stored: Data | Sealed,
  manner: Manner,
): Promise<Data | undefined> {
  if (!isSealed(stored)) return stored;
  const content = await unseal(stored, manner);
  return content && (JSON.parse(await content.text()) as Data);
}
