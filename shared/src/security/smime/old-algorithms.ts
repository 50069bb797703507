// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient, so not importable
/// <reference path="./forge-modules.d.ts" />
import type * as Forge from 'node-forge';
import type { Bytes } from './asn1-tree';

// What key files use and WebCrypto lacks.

export type Hash = 'SHA-1' | 'SHA-256' | 'SHA-384' | 'SHA-512';

type Library = typeof Forge & {
  pbe: {
    generatePkcs12Key(
      password: string | null,
      salt: Forge.util.ByteBuffer,
      purpose: number,
      iterations: number,
      length: number,
      digest: Forge.md.MessageDigest,
    ): Forge.util.ByteBuffer;
    opensslDeriveBytes(password: string, salt: string, length: number): string;
  };
};

async function load(): Promise<Library> {
  const [core] = await Promise.all([
    import('node-forge/lib/forge.js') as Promise<{ default: Library }>,
    import('node-forge/lib/pbe.js') as Promise<unknown>,
    import('node-forge/lib/md.all.js') as Promise<unknown>,
  ]);
  return core.default;
}

/** One character for each byte. */
export function byteString(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
}

function bytesOf(text: string): Bytes {
  return Uint8Array.from(text, (character) => character.charCodeAt(0));
}

const PURPOSES = { key: 1, iv: 2, mac: 3 };

export interface Derivation {
  /** Null is no password at all, which gives another key than an empty one. */
  readonly password: string | null;
  readonly salt: Uint8Array;
  readonly iterations: number;
  readonly hash: Hash;
}

/** RFC 7292 appendix B. With no length, that of the hash. */
export async function derivePkcs12(
  { password, salt, iterations, hash }: Derivation,
  purpose: keyof typeof PURPOSES,
  length?: number,
): Promise<Bytes> {
  const { md, pbe, util } = await load();
  const hashes = {
    'SHA-1': md.sha1,
    'SHA-256': md.sha256,
    'SHA-384': md.sha384,
    'SHA-512': md.sha512,
  };
  const digest = hashes[hash].create();
  const buffer = util.createBuffer(byteString(salt));
  const size = length ?? digest.digestLength;
  const key = pbe.generatePkcs12Key(password, buffer, PURPOSES[purpose], iterations, size, digest);
  return bytesOf(key.getBytes());
}

/** OpenSSL's key for a PEM block with a DEK-Info line. */
export async function derivePem(password: Bytes, iv: Bytes, length: number): Promise<Bytes> {
  const { pbe } = await load();
  const salt = byteString(iv.subarray(0, 8));
  return bytesOf(pbe.opensslDeriveBytes(byteString(password), salt, length));
}

export interface Cipher {
  readonly name: 'AES-CBC' | '3DES-CBC' | 'DES-CBC' | 'RC2-CBC';
  readonly keyLength: number;
}

/** Undefined if the padding is wrong, as it mostly is with a wrong key. */
export async function decryptCbc(
  { name }: Cipher,
  key: Bytes,
  iv: Bytes,
  data: Bytes,
): Promise<Bytes | undefined> {
  // Chromium has no AES-192.
  if (name === 'AES-CBC' && key.length !== 24) {
    const secret = await crypto.subtle.importKey('raw', key, name, false, ['decrypt']);
    return crypto.subtle.decrypt({ name, iv }, secret, data).then(
      (plain) => new Uint8Array(plain),
      () => undefined,
    );
  }
  const { cipher, rc2, util } = await load();
  // Two-key 3DES uses its first key again.
  const secret = name === '3DES-CBC' ? byteString(key).repeat(2).slice(0, 24) : byteString(key);
  let decipher;
  if (name === 'RC2-CBC') {
    decipher = rc2.createDecryptionCipher(secret, key.length * 8);
    decipher.start(byteString(iv));
  } else {
    decipher = cipher.createDecipher(name, secret);
    decipher.start({ iv: byteString(iv) });
  }
  decipher.update(util.createBuffer(byteString(data)));
  return decipher.finish() ? bytesOf(decipher.output.getBytes()) : undefined;
}
