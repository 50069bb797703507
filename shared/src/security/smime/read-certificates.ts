import type { Certificate, RelativeDistinguishedNames } from 'pkijs';
import type { Environment } from '../../environment';
import { MailError } from '../../mail-error';
import type { CertificateRecord, KeyRecord } from '../key-record';
import type { KeyFileContents, KeyFileOptions } from '../read-keys';
import { certificateOf, certificateRecord } from './certificate';
import { blocksOf, readBlock } from './certificate-file';
import { pairIdOfCertificate, pairIdOfKey, toPkcs8 } from './key-pair';
import type { Opened } from './password-encryption';
import { withSecret } from './secret-key';

const LONGEST_CHAIN = 10;

interface Entry {
  readonly record: CertificateRecord;
  readonly certificate: Certificate;
  readonly subject: string;
  readonly issuer: string;
  readonly isBundled: boolean;
}

function nameKey({ typesAndValues }: RelativeDistinguishedNames): string {
  const parts = typesAndValues.map(({ type, value }) => [type, value.valueBlock.value]);
  return JSON.stringify(parts).toLowerCase();
}

function entryOf(record: CertificateRecord, isBundled = false): Entry {
  const certificate = certificateOf(record);
  const [subject, issuer] = [nameKey(certificate.subject), nameKey(certificate.issuer)];
  return { record, certificate, subject, issuer, isBundled };
}

function pairIdOf({ certificate, record }: Entry): Promise<string> {
  return pairIdOfCertificate(certificate, `The certificate “${record.userIds[0]}”`);
}

/** By name alone: signatures are checked when a chain is relied on. */
function chainOf(entry: Entry, intermediates: ReadonlyMap<string, Entry[]>): Entry[] {
  const chain = new Set([entry]);
  for (const { issuer } of chain) {
    for (const link of intermediates.get(issuer)?.slice(0, LONGEST_CHAIN) ?? []) {
      if (chain.size <= LONGEST_CHAIN) chain.add(link);
    }
  }
  return [...chain].slice(1);
}

/**
 * Gives each certificate its chain. An imported authority is trusted, so one that only came along
 * with somebody's certificate is not a record of its own.
 */
function withChains(entries: readonly Entry[], isHeld: (entry: Entry) => boolean): Entry[] {
  const intermediates = new Map<string, Entry[]>();
  for (const entry of entries) {
    if (!entry.record.authority || entry.subject === entry.issuer) continue;
    const named = intermediates.get(entry.subject) ?? [];
    intermediates.set(entry.subject, named);
    named.push(entry);
  }
  const personal = new Set(entries.filter((entry) => !entry.record.authority || isHeld(entry)));
  const links = new Set([...personal].flatMap((entry) => chainOf(entry, intermediates)));
  const cameAlong = (entry: Entry): boolean =>
    links.has(entry) || (entry.isBundled && personal.size > 0);
  return entries
    .filter((entry) => personal.has(entry) || !cameAlong(entry))
    .map((entry) => {
      const found = chainOf(entry, intermediates).map(({ record }) => record.publicArmor);
      const chain = [...new Set([...found, ...entry.record.chain])];
      return { ...entry, record: { ...entry.record, chain } };
    });
}

function certificatesAmong(records: readonly KeyRecord[] = []): Map<string, CertificateRecord> {
  const certificates = records.filter((record) => record.kind === 'x509');
  return new Map(certificates.map((record) => [record.fingerprint, record]));
}

/** Reads the certificates and private keys of PEM, DER, PKCS#7 or PKCS#12. */
export async function readCertificateFile(
  file: Uint8Array,
  environment: Environment,
  options: KeyFileOptions = {},
): Promise<KeyFileContents> {
  const { records, refused }: KeyFileContents = { records: [], refused: [] };
  async function attempt(what: string, step: () => Promise<unknown>): Promise<void> {
    try {
      await step();
    } catch (error) {
      const damaged = { code: 'damaged-key', message: `${what} is damaged or cut short.` };
      const { code, message } = error instanceof MailError ? error : damaged;
      refused.push({ code, message });
    }
  }

  const known = certificatesAmong(options.known);
  const entries = new Map<string, Entry>();
  const keys = new Map<string, Opened<Uint8Array>>();
  for (const [index, block] of blocksOf(file).entries()) {
    const place = block.label ? `Block ${index + 1} (${block.label})` : 'This certificate file';
    await attempt(place, async () => {
      const contents = await readBlock(block, options.passphrase);
      for (const der of contents.certificates ?? []) {
        await attempt(block.label ? place : 'A certificate', async () => {
          const record = await certificateRecord(der);
          const chain = known.get(record.fingerprint)?.chain ?? [];
          const isBundled = entries.get(record.fingerprint)?.isBundled ?? true;
          const entry = entryOf({ ...record, chain }, isBundled && Boolean(contents.isBundle));
          entries.set(record.fingerprint, entry);
        });
      }
      for (const key of contents.keys ?? []) {
        await attempt('A private key', async () => {
          const value = toPkcs8(key.value);
          keys.set(await pairIdOfKey(value), { ...key, value });
        });
      }
    });
  }

  const pairIds = new Map<string, string>();
  if (keys.size > 0) {
    const stored = [...known.values()].map((record) => entryOf(record));
    for (const entry of [...entries.values(), ...stored]) {
      const { fingerprint } = entry.record;
      // A kind of key that is not supported has no pair, and is refused below.
      const id = await pairIdOf(entry).catch(() => '');
      if (!keys.has(id)) continue;
      pairIds.set(fingerprint, id);
      if (!entries.has(fingerprint)) entries.set(fingerprint, entry);
    }
  }

  const isHeld = ({ record }: Entry): boolean => pairIds.has(record.fingerprint);
  for (const entry of withChains([...entries.values()], isHeld)) {
    const { record } = entry;
    const name = `The certificate “${record.userIds[0]}”`;
    await attempt(name, async () => {
      const key = keys.get(await pairIdOf(entry));
      if (!key && !record.authority && record.addresses.length === 0) {
        throw new MailError('unusable-key', `${name} names no mail address.`);
      }
      const passphrase = key?.passphrase ?? options.newPassphrase;
      records.push(
        key ? await withSecret({ record, pkcs8: key.value }, passphrase, environment) : record,
      );
    });
  }
  if (new Set(pairIds.values()).size < keys.size) {
    const message = 'A private key came without its certificate. Choose both files together.';
    refused.push({ code: 'no-certificate', message });
  }
  if (records.length + refused.length === 0) {
    throw new MailError('not-a-key', 'No S/MIME certificate was found in this file.');
  }
  return { records, refused };
}
