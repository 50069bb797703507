import { afterAll, expect, test } from 'vitest';
import { makeCertificates } from '../support/certificates';
import { relayForTest, smtpForTest, submit, via } from '../support/relay-client';

const certificates = makeCertificates();
afterAll(() => certificates.remove());
const starttls = { mode: 'starttls', key: certificates.key, cert: certificates.cert } as const;
const implicit = { ...starttls, mode: 'implicit' } as const;

async function send(script, scheme, query = '', caFile = certificates.caFile) {
  const smtp = await smtpForTest({ accounts: { ada: 'p@ss/word' }, ...script });
  const url = `${scheme}://ada:p%40ss%2Fword@127.0.0.1:${smtp.port}${query}`;
  const result = await submit(
    await relayForTest({ SEALWAX_SMTP_URL: url, NODE_EXTRA_CA_CERTS: caFile }),
  );
  return { ...result, verbs: smtp.commands.map((line) => line.split(' ')[0]) };
}

test.each([
  ['smtps', '', implicit, ['EHLO', 'AUTH']],
  ['smtp', '', starttls, ['EHLO', 'STARTTLS']],
  ['smtp', '?tls=opportunistic', starttls, ['EHLO', 'STARTTLS']],
  ['smtp', '?tls=none', starttls, ['EHLO', 'AUTH']],
])('%s://host%s sends, trusting a private CA', async (scheme, query, tls, opening) => {
  const { outcome, verbs } = await send({ tls }, scheme, query);
  expect(outcome).toBe('accepted');
  expect(verbs.slice(0, 2)).toEqual(opening);
});

test.each([
  ['TLS to a STARTTLS port', [{ tls: starttls }, 'smtps'], /Use smtp:\/\/ in place of smtps/],
  ['STARTTLS to a TLS port', [{ tls: implicit }, 'smtp'], /Try smtps:\/\//],
  ['no STARTTLS on offer', [{}, 'smtp'], /STARTTLS is required/],
  ['a refused EHLO', [{ tls: starttls, on: { EHLO: '502 No' } }, 'smtp'], /STARTTLS is required/],
  ['a drop at STARTTLS', [{ tls: starttls, on: { STARTTLS: 'drop' } }, 'smtp'], /closed/],
  ['an untrusted certificate', [{ tls: starttls }, 'smtp', '', ''], /NODE_EXTRA_CA_CERTS/],
  ['opportunistic TLS that is not there', [{}, 'smtp', '?tls=opportunistic'], /offers no TLS/],
] as const)(
  '%s is explained, and no password or mail leaves',
  async (_, [script, scheme, query, caFile], words) => {
    const { message, verbs } = await send(script, scheme, query, caFile);
    expect(message).toMatch(words);
    expect(verbs).not.toContain('AUTH');
    expect(verbs).not.toContain('MAIL');
  },
);

test('REQUIRETLS is passed on inside TLS, and otherwise refused by name', async () => {
  const smtp = await smtpForTest({ tls: starttls, extensions: ['REQUIRETLS'] });
  const relay = await relayForTest({
    SEALWAX_SERVERS: JSON.stringify([
      { name: 'tls', url: smtp.url, caFile: certificates.caFile, account: 'none' },
      { name: 'plain', url: `${smtp.url}?tls=none`, account: 'none' },
    ]),
  });
  const insist = (name) => submit(relay, { headers: via(name, { 'Sealwax-Require-TLS': 'yes' }) });
  const refusal = { status: 422, message: expect.stringContaining('lacks REQUIRETLS') };
  expect((await insist('tls')).transcript).toContain('C: MAIL FROM:<ada@example.org> REQUIRETLS');
  expect(await insist('plain')).toMatchObject(refusal);
  smtp.script.extensions = [];
  expect(await insist('tls')).toMatchObject(refusal);
  expect(smtp.messages).toHaveLength(1);
});
