import { randomBytes } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getHeader } from '@sealwax/shared/draft/headers';
import type { Original } from '@sealwax/shared/read/original';
import { parseMime } from '@sealwax/shared/read/parse-mime';
import { originalOf } from '@sealwax/shared/read/read-message';
import { openKeyring } from '@sealwax/shared/security/keyring';
import { canEncryptToSelf } from '@sealwax/shared/security/key-record';
import { withoutLegacyDisplay } from '@sealwax/shared/security/unseal/legacy-display';
import { readerWith, verdictOf, type Reader } from '../../support/incoming';
import { compare, type Suite, type Verdict } from '../suite';

async function readerOf(
  folder: string,
  names: readonly string[],
  passphrase?: string,
): Promise<Reader> {
  return readerWith(
    await Promise.all(names.map((name) => readFile(join(folder, name)))),
    passphrase,
  );
}

function gist(original: Original): unknown[] {
  return [verdictOf(original), getHeader(original.headers, 'Subject')];
}

/** The files' names say which layers they have, and each text names its file. */
async function* olderScheme(folder: string, isSmime: boolean): AsyncIterable<Verdict> {
  const samples = join(folder, 'protected-headers-v1');
  const read = isSmime
    ? await readerOf(samples, ['bob.p12', 'sample-ca.pem'], 'bob')
    : await readerOf(join(folder, 'openpgp-samples'), ['bob.sec.asc', 'alice.pub.asc']);
  for (const file of await readdir(samples)) {
    if (!file.endsWith('.eml') || file.startsWith('smime') !== isSmime) continue;
    const original = await read(await readFile(join(samples, file)));
    const expected = file.endsWith('signed.eml')
      ? ['none valid', 'The FooCorp contract']
      : [
          file.includes('-enc') ? 'decrypted' : 'decrypted valid',
          "BarCorp contract signed, let's go!",
        ];
    const { text } = original;
    const isWhole =
      text.includes(`'${file.slice(0, -'.eml'.length)}'`) && !text.includes('Subject:');
    yield compare(file, [...gist(original), isWhole], [...expected, true]);
  }
}

async function* rfc9788(folder: string): AsyncIterable<Verdict> {
  const sample = (name: string): Promise<Buffer> => readFile(join(folder, 'rfc9788', name));
  const name = 'smime-signed-enc-hp-baseline-legacy';
  for (const owner of ['alice', 'bob']) {
    const read = await readerOf(join(folder, 'rfc9216'), [`${owner}.p12`, 'ca-rsa.crt'], owner);
    const original = await read(await sample(`C.3.2-${name}.eml`));
    yield compare(
      `C.3.2 for ${owner}`,
      [...gist(original), original.text.startsWith('This is the')],
      ['decrypted valid', name, true],
    );
  }
  const words = (text: string): string => text.trim().replace(/\s+/g, ' ');
  for (const file of ['E.1-payload-plain.eml', 'E.2-payload-html.eml']) {
    const { text } = await originalOf(withoutLegacyDisplay(parseMime(await sample(file))));
    yield compare(file, words(text), words(String(await sample('E-rendered.txt'))));
  }
}

async function* autocrypt(folder: string): AsyncIterable<Verdict> {
  const samples = join(folder, 'autocrypt');
  for (const [name, owner] of [
    ['gossip', 'bob'],
    ['gossip', 'carol'],
    ['draft', 'alice'],
  ]) {
    const read = await readerOf(samples, [`${owner}@autocrypt.example.sec.asc`]);
    const { text } = await read(await readFile(join(samples, `example-${name}.eml`)));
    const clear = await originalOf(
      parseMime(await readFile(join(samples, `example-${name}-cleartext.eml`))),
    );
    yield compare(`example-${name}.eml for ${owner}`, text, clear.text);
  }
}

/** RFC 9216 has keys but no mail, so these Ed25519 and X25519 keys write to themselves. */
async function* rfc9216(folder: string): AsyncIterable<Verdict> {
  const sample = (name: string): Promise<Buffer> => readFile(join(folder, 'rfc9216', name));
  const environment = { now: () => new Date(), randomBytes };
  for (const owner of ['carlos', 'dana']) {
    const own = await openKeyring([await sample(`${owner}.p12`)], owner, environment);
    const stranger = await openKeyring([await sample('ca-ed25519.crt')], undefined, environment);
    const protector = await own.protector('smime');
    const signed = await protector.signAttached(Buffer.from(owner), `${owner}@smime.example`);
    const keys = own.records.filter((record) => canEncryptToSelf(record, environment.now()));
    const { bytes } = await protector.encrypt(signed, keys);
    const inner = await (await own.opener('smime')).decrypt(bytes);
    const opened = await (await stranger.opener('smime')).verifyAttached(inner.content);
    const text = Buffer.from(opened.content).toString();
    yield compare(`${owner}.p12`, [text, opened.signatures[0]?.status], [owner, 'valid']);
  }
}

export const securitySuite: Suite = {
  name: 'Decrypting and verifying',
  path: 'security',
  async *run(folder) {
    yield* autocrypt(folder);
    yield* olderScheme(folder, false);
    yield* olderScheme(folder, true);
    yield* rfc9788(folder);
    yield* rfc9216(folder);
  },
};
