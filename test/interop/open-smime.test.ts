import { securityOf } from '@sealwax/shared/mml/frame';
import { respond } from '@sealwax/shared/respond/respond';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import {
  BUDGET,
  CONTENT,
  FILE,
  HEAD,
  multipart,
  plain,
  readerWith,
  TEXT,
  verdictOf,
  withChangedByte,
} from '../support/incoming';
import { startOpenSsl } from '../support/openssl';
import { contextWith } from '../support/responses';

describe.each([
  ['RSA', 'rsa', 'keyEncipherment'],
  ['P-256', 'p256', 'keyAgreement'],
])('mail made with OpenSSL and %s keys', { timeout: 60_000 }, (_, algorithm, usage) => {
  const tool = startOpenSsl();
  const openssl = (command, input?) => tool.run(command, input).toString();
  const files = (...names) => names.map((name) => tool.read(name));
  const sign = (text, options = '') =>
    openssl(`cms -sign -signer ana.pem -inkey ana.key${options}`, text);
  const encrypt = (text, cipher = 'aes-256-cbc') =>
    openssl(`cms -encrypt -${cipher} ada.pem`, text);
  let read;

  beforeAll(async () => {
    tool.issue('ca', algorithm, undefined, ['keyUsage=keyCertSign']);
    for (const name of ['ana', 'ada']) {
      const extensions = [
        'basicConstraints=CA:FALSE',
        `subjectAltName=email:${name}@example.org`,
        `keyUsage=digitalSignature,${usage}`,
        'extendedKeyUsage=emailProtection',
      ];
      tool.issue(name, algorithm, 'ca', extensions);
    }
    read = await readerWith(files('ada.key', 'ada.pem', 'ca.pem'));
  }, 120_000);
  afterAll(() => tool.remove());

  test.each([
    ['detached', 'none valid', () => sign(CONTENT)],
    ['opaque', 'none valid', () => sign(CONTENT, ' -nodetach')],
    ['opaque and streamed', 'none valid', () => sign(CONTENT, ' -nodetach -stream')],
    ['AES-CBC', 'decrypted', () => encrypt(CONTENT)],
    ['AES-GCM', 'decrypted', () => encrypt(CONTENT, 'aes-256-gcm')],
    ['detached, then encrypted', 'decrypted valid', () => encrypt(sign(CONTENT))],
    ['opaque, then encrypted', 'decrypted valid', () => encrypt(sign(CONTENT, ' -nodetach'))],
  ])('%s opens with either line end', async (_, verdict, make) => {
    const message = HEAD + make();
    for (const saved of [message, message.replaceAll('\r\n', '\n')]) {
      const original = await read(saved);
      expect([verdictOf(original), original.text, original.warnings]).toEqual([verdict, TEXT, []]);
      expect(original.attachments.map((file) => [file.filename, Buffer.from(file.bytes)])).toEqual([
        ['pläne.bin', FILE],
      ]);
    }
  });

  // AES-CBC has no integrity protection of its own: only a signature inside shows a change.
  test('a changed byte fails a signature, and authenticated encryption', async () => {
    const verdict = async (entity) => verdictOf(await read(HEAD + entity));
    expect(await verdict(sign(CONTENT).replace('Köln', 'Kölm'))).toBe('none invalid');
    expect(await verdict(withChangedByte(sign(CONTENT, ' -nodetach')))).toBe('none invalid');
    expect(await verdict(withChangedByte(encrypt(CONTENT, 'aes-256-gcm')))).toBe('failed');
    expect(await verdict(encrypt(sign(CONTENT).replace('Köln', 'Kölm')))).toBe('decrypted invalid');
  });

  test('a signature from under an unknown root is not relied on', async () => {
    const bare = await readerWith([]);
    expect(verdictOf(await bare(HEAD + sign(CONTENT)))).toBe('none untrusted');
  });

  test('an encrypted part among other content is left closed', async () => {
    const original = await read(HEAD + multipart('mixed', plain('Hi'), encrypt(CONTENT)));
    expect([verdictOf(original), original.text, original.warnings.length]).toEqual([
      'unprotected',
      'Hi',
      1,
    ]);
  });

  test('a reply is S/MIME too, under the inner subject', async () => {
    const { draft } = await respond(
      'reply',
      await read(HEAD + encrypt(sign(BUDGET))),
      contextWith(),
    );
    expect(securityOf(draft.body)).toEqual({ method: 'smime', mode: 'signencrypt' });
    expect(draft.headers).toContainEqual({ name: 'Subject', value: 'Re: Budget' });
  });
});
