import type { Environment } from '../../environment';
import { children, octetsOf, type Bytes, type Node } from './asn1-tree';
import { algorithmOf, lookUp, unsupportedAlgorithm } from './cms';
import { id, joined, number, octets, sequence } from './der';
import { decryptCbc, type Cipher } from './old-algorithms';

export type CipherMode = 'cbc' | 'gcm';

export const AES_256_CBC = '2.16.840.1.101.3.4.1.42';
export const AES_256_GCM = '2.16.840.1.101.3.4.1.46';
const TAG_LENGTH = 16;
/** RFC 5084 section 3.2. */
const SHORTEST_TAG = 12;

const CBC_CIPHERS: Record<string, Cipher> = {
  '2.16.840.1.101.3.4.1.2': { name: 'AES-CBC', keyLength: 16 },
  '2.16.840.1.101.3.4.1.22': { name: 'AES-CBC', keyLength: 24 },
  [AES_256_CBC]: { name: 'AES-CBC', keyLength: 32 },
  '1.2.840.113549.3.7': { name: '3DES-CBC', keyLength: 24 },
};

const GCM_KEY_LENGTHS: Record<string, number> = {
  '2.16.840.1.101.3.4.1.6': 16,
  '2.16.840.1.101.3.4.1.26': 24,
  [AES_256_GCM]: 32,
};

export async function encryptContent(
  content: Uint8Array,
  mode: CipherMode,
  environment: Environment,
): Promise<{ key: Bytes; algorithm: Bytes; data: Bytes; tag?: Bytes }> {
  const key = new Uint8Array(environment.randomBytes(32));
  const iv = new Uint8Array(environment.randomBytes(mode === 'gcm' ? 12 : 16));
  const name = mode === 'gcm' ? 'AES-GCM' : 'AES-CBC';
  const secret = await crypto.subtle.importKey('raw', key, name, false, ['encrypt']);
  const data = new Uint8Array(await crypto.subtle.encrypt({ name, iv }, secret, content as Bytes));
  if (mode === 'cbc') return { key, algorithm: sequence(id(AES_256_CBC), octets(iv)), data };
  const algorithm = sequence(id(AES_256_GCM), sequence(octets(iv), number(TAG_LENGTH)));
  return { key, algorithm, data: data.subarray(0, -TAG_LENGTH), tag: data.subarray(-TAG_LENGTH) };
}

export interface Decipher {
  readonly keyLength: number;
  /** Undefined if the key is wrong or the data was changed. */
  decrypt(key: Bytes, data: Bytes): Promise<Bytes | undefined>;
}

export function cbcDecipher(algorithm: Node): Decipher {
  const cipher = lookUp(CBC_CIPHERS, algorithmOf(algorithm));
  const iv = octetsOf(children(algorithm)[1]);
  return { keyLength: cipher.keyLength, decrypt: (key, data) => decryptCbc(cipher, key, iv, data) };
}

export function gcmDecipher(algorithm: Node, tag: Bytes, additionalData: Bytes): Decipher {
  const keyLength = lookUp(GCM_KEY_LENGTHS, algorithmOf(algorithm));
  if (tag.length < SHORTEST_TAG) throw new Error('The authentication tag is too short');
  const name = 'AES-GCM';
  const iv = octetsOf(children(children(algorithm)[1])[0]);
  const parameters = { name, iv, additionalData, tagLength: 8 * tag.length };
  return {
    keyLength,
    async decrypt(key, data) {
      // Chromium has no AES-192.
      const secret = await crypto.subtle
        .importKey('raw', key, name, false, ['decrypt'])
        .catch(() => {
          throw unsupportedAlgorithm(`AES-${8 * keyLength}-GCM`);
        });
      return crypto.subtle.decrypt(parameters, secret, joined(data, tag)).then(
        (plain) => new Uint8Array(plain),
        () => undefined,
      );
    },
  };
}
