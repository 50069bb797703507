import type { Protector } from '@sealwax/shared/security/protector';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { simpleParser, type StructuredHeader } from 'mailparser';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { buildMessage } from '../../support/build-message';
import { compare, type Suite } from '../suite';

/** Appendix D shows no cryptography, so the payload is carried as it is, to be read back. */
const transparent: Protector = {
  signDetached: () => Promise.reject(new Error('Appendix D is compared unsigned.')),
  signAttached: () => Promise.reject(new Error('Appendix D is compared unsigned.')),
  encrypt: async (bytes) => ({ bytes, smimeType: 'enveloped-data' }),
};

const keys = ['alice@example.net', 'bob@example.net'].map((address): KeyRecord => ({
  kind: 'x509',
  format: 1,
  fingerprint: address,
  userIds: [address],
  addresses: [address],
  created: 0,
  expires: null,
  publicArmor: '',
  issuer: '',
  chain: [],
  authority: false,
}));

/** Without what RFC 9788 leaves open: order, folding, quoting, charset and transfer encoding. */
async function meaningOf(raw: Buffer) {
  const { headerLines, headers, text } = await simpleParser(raw);
  const { value, params } = headers.get('content-type') as StructuredHeader;
  return {
    fields: headerLines
      .filter(({ key }) => !key.startsWith('content-'))
      .map(({ line }) => line.replace(/\s+/g, ' '))
      .sort(),
    type: [value, params.hp, params['hp-legacy-display'], params['smime-type']],
    text: text?.trimEnd() || undefined,
  };
}

const EXAMPLES = [
  { name: 'D.1', settings: { hideSubject: true } },
  { name: 'D.2', settings: { hideSubject: false } },
];

export const headerProtectionSuite: Suite = {
  name: 'Header protection',
  path: 'security/rfc9788',
  async *run(path) {
    for (const { name, settings } of EXAMPLES) {
      const read = (file: string) => readFile(join(path, `${name}.${file}`));
      const written = await simpleParser(await read('1-unprotected.eml'));
      const { raw } = await buildMessage({
        headers: Object.fromEntries(written.headerLines.map(({ line }) => line.split(/: (.*)/s))),
        body: `<#secure method=smime mode=encrypt>\n${written.text}`,
        settings,
        context: { keys, protector: async () => transparent },
      });
      const payload = (await simpleParser(raw)).attachments[0]?.content ?? Buffer.alloc(0);
      yield compare(
        `${name} outside`,
        await meaningOf(raw),
        await meaningOf(await read('2.2-outer-headers.txt')),
      );
      yield compare(
        `${name} inside`,
        await meaningOf(payload),
        await meaningOf(await read('2.1-payload.eml')),
      );
    }
  },
};
