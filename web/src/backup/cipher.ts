import { MailError } from '@sealwax/shared/mail-error';

export type Progress = (fraction: number) => void;

const MAGIC = 'SEALWAX-BACKUP\n';
const VERSION = 1;
const SALT_START = MAGIC.length + 1;
const SALT_END = SALT_START + 16;
const TAG = 16;
const PROOF_END = SALT_END + TAG;
const HEADER_END = PROOF_END + 32;
const CHUNK = 2 ** 20;
const PURPOSES = { chunk: 0, last: 1, proof: 2 };

function damaged(): MailError {
  return new MailError('damaged-backup', 'This backup is damaged or incomplete. Copy it again.');
}

export function tooNew(): MailError {
  return new MailError('newer-backup', 'A newer Sealwax made this backup. Update Sealwax first.');
}

/** Browsers offer WebCrypto only in a secure context. */
export function requireCrypto(): void {
  if (crypto.subtle) return;
  throw new MailError(
    'insecure-context',
    'Backups are encrypted, and the browser allows that only on a secure page. Open Sealwax over HTTPS, or at localhost.',
  );
}

async function deriveKey(passphrase: string, salt: BufferSource): Promise<CryptoKey> {
  // Keyboards differ in how they compose accents.
  const bytes = new TextEncoder().encode(passphrase.normalize());
  return crypto.subtle.deriveKey(
    { name: 'PBKDF2', hash: 'SHA-256', salt, iterations: 600_000 },
    await crypto.subtle.importKey('raw', bytes, 'PBKDF2', false, ['deriveKey']),
    { name: 'AES-GCM', length: 256 },
    false,
    ['encrypt', 'decrypt'],
  );
}

/** The STREAM construction: the nonce tells if a chunk was moved or the end cut off. */
function nonce(index: number, purpose: keyof typeof PURPOSES): AesGcmParams {
  const iv = new DataView(new ArrayBuffer(12));
  iv.setUint32(7, index);
  iv.setUint8(11, PURPOSES[purpose]);
  return { name: 'AES-GCM', iv: iv.buffer };
}

async function mapChunks(
  content: Blob,
  size: number,
  change: (parameters: AesGcmParams, bytes: ArrayBuffer) => Promise<ArrayBuffer>,
  onProgress?: Progress,
): Promise<Blob> {
  const count = Math.max(1, Math.ceil(content.size / size));
  const parts: Blob[] = [];
  for (let index = 0; index < count; index++) {
    const bytes = await content.slice(index * size, (index + 1) * size).arrayBuffer();
    parts.push(new Blob([await change(nonce(index, index + 1 < count ? 'chunk' : 'last'), bytes)]));
    onProgress?.((index + 1) / count);
  }
  return new Blob(parts);
}

export async function encrypt(
  clear: Blob,
  passphrase: string,
  onProgress?: Progress,
): Promise<Blob> {
  const salt = crypto.getRandomValues(new Uint8Array(SALT_END - SALT_START));
  const key = await deriveKey(passphrase, salt);
  // The proof and the checksum tell a wrong passphrase from damage.
  const proof = await crypto.subtle.encrypt(nonce(0, 'proof'), key, new Uint8Array());
  const header = await new Blob([MAGIC, Uint8Array.of(VERSION), salt, proof]).arrayBuffer();
  const body = await mapChunks(
    clear,
    CHUNK,
    (parameters, bytes) => crypto.subtle.encrypt(parameters, key, bytes),
    onProgress,
  );
  return new Blob([header, await crypto.subtle.digest('SHA-256', header), body]);
}

/** Throws whatever can be told of a file without its passphrase. */
export async function readHeader(file: Blob): Promise<Uint8Array<ArrayBuffer>> {
  if ((await file.slice(0, MAGIC.length).text()) !== MAGIC) {
    throw new MailError('not-a-backup', 'This file is not a Sealwax backup.');
  }
  const header = new Uint8Array(await file.slice(0, HEADER_END).arrayBuffer());
  if ((header[MAGIC.length] ?? 0) > VERSION) throw tooNew();
  const checksum = await crypto.subtle.digest('SHA-256', header.slice(0, PROOF_END));
  if (new Uint8Array(checksum).join() !== header.slice(PROOF_END).join()) throw damaged();
  return header;
}

export async function decrypt(
  file: Blob,
  passphrase: string,
  onProgress?: Progress,
): Promise<Blob> {
  const header = await readHeader(file);
  const key = await deriveKey(passphrase, header.slice(SALT_START, SALT_END));
  await crypto.subtle
    .decrypt(nonce(0, 'proof'), key, header.slice(SALT_END, PROOF_END))
    .catch(() => {
      throw new MailError('wrong-passphrase', 'This is not the passphrase of this backup.');
    });
  return mapChunks(
    file.slice(HEADER_END),
    CHUNK + TAG,
    (parameters, bytes) =>
      crypto.subtle.decrypt(parameters, key, bytes).catch(() => {
        throw damaged();
      }),
    onProgress,
  );
}
