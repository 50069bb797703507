import type { Environment } from '../environment';
import { MailError } from '../mail-error';
import type { KeyRecord } from './key-record';
import { armoredText, isBinaryKeyFile } from './openpgp/key-blocks';

export interface KeyFileOptions {
  /** Opens a PKCS#12 file or an encrypted PEM key. */
  readonly passphrase?: string;
  /** Protects keys that have no passphrase. A key that has one keeps it. */
  readonly newPassphrase?: string;
  /** Stored keys. Reading one again adds to it, so an older backup takes nothing away. */
  readonly known?: readonly KeyRecord[];
}

export interface KeyFileContents {
  readonly records: KeyRecord[];
  /** Why each other key was left out. The code `passphrase-needed` asks for `newPassphrase`. */
  readonly refused: { readonly code: string; readonly message: string }[];
}

const DER_SEQUENCE = 0x30;

/** By content, since file names say little. A text file may hold both. */
export function kindsIn(file: Uint8Array): KeyRecord['kind'][] {
  const text = armoredText(file, '-----BEGIN ') ?? '';
  const kinds: KeyRecord['kind'][] = [];
  if (text.includes('-----BEGIN PGP ')) kinds.push('openpgp');
  if (/-----BEGIN (?!PGP |OPENSSH |SSH2 )/.test(text)) kinds.push('x509');
  if (kinds.length > 0) return kinds;
  if (isBinaryKeyFile(file)) return ['openpgp'];
  // A certificate is also handed round as bare base64.
  const isBase64 = /^\s*MI[A-Za-z\d+/]{30}/.test(new TextDecoder().decode(file.subarray(0, 64)));
  return file[0] === DER_SEQUENCE || isBase64 ? ['x509'] : [];
}

async function readKind(
  kind: KeyRecord['kind'],
  file: Uint8Array,
  environment: Environment,
  options: KeyFileOptions,
): Promise<KeyFileContents> {
  if (kind === 'x509') {
    const { readCertificateFile } = await import('./smime/read-certificates');
    return readCertificateFile(file, environment, options);
  }
  const { readKeyFile } = await import('./openpgp/read-key-file');
  return readKeyFile(file, environment, options);
}

/** Reads OpenPGP keys and S/MIME certificates in any of their forms. It throws if there are none. */
export async function readKeys(
  file: Uint8Array,
  environment: Environment,
  options: KeyFileOptions = {},
): Promise<KeyFileContents> {
  const kinds = kindsIn(file);
  if (kinds.length === 0) {
    throw new MailError(
      'not-a-key',
      'No OpenPGP key or S/MIME certificate was found in this file.',
    );
  }
  const parts = await Promise.all(kinds.map((kind) => readKind(kind, file, environment, options)));
  return {
    records: parts.flatMap(({ records }) => records),
    refused: parts.flatMap(({ refused }) => refused),
  };
}
