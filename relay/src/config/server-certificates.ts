import { X509Certificate } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createSecureContext, type SecureContext } from 'node:tls';
import { readSettingFile } from './setting-file';
import { messageOf, StartupError } from './startup-error';

const CERTIFICATE = /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g;

/** Node takes a `ca` that holds no certificate without a word, and then trusts nobody. */
function readCertificates(setting: string, path: string): string {
  const blocks = readSettingFile(setting, path).match(CERTIFICATE);
  try {
    const sources = blocks?.map((block) => block.replace(/\s*\n\s*/g, '\n')) ?? [
      readFileSync(path),
    ];
    return sources.map((source) => new X509Certificate(source).toString()).join('');
  } catch {
    throw new StartupError(`${setting}: ${path} is not a certificate in PEM or DER form.`);
  }
}

/** The private CA and client certificate of the server at `place`, if it has either. */
export function readSecureContext(
  place: string,
  { caFile, certFile, keyFile }: Partial<Record<'caFile' | 'certFile' | 'keyFile', string>>,
): SecureContext | undefined {
  if (keyFile && !certFile) throw new StartupError(`${place}.keyFile needs a certFile beside it.`);
  if (!caFile && !certFile) return undefined;
  const ca = caFile && readCertificates(`${place}.caFile`, caFile);
  const cert = certFile && readCertificates(`${place}.certFile`, certFile);
  const key = certFile && readSettingFile(`${place}.keyFile`, keyFile ?? certFile);
  try {
    return createSecureContext({ ca, cert, key });
  } catch (error) {
    throw new StartupError(
      `${place}.keyFile must be the PEM key of certFile, with no passphrase (${messageOf(error).split(':').at(-1)}).`,
    );
  }
}
