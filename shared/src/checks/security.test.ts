import { expect, test } from 'vitest';
import { methodFor } from '../security/choose-method';
import { checkInlinePgp } from './inline-pgp';
import { checkMisspeltSecurity } from './misspelt-security';
import { checkRecipientKeys } from './recipient-keys';

const now = new Date(1000);
const draft = (body, value = 'bo@x.org') => ({ headers: [{ name: 'To', value }], body, files: [] });
const key = (rest) => ({ kind: 'openpgp', addresses: ['bo@x.org'], expires: null, ...rest });
const FILE = '<#part type=image/png filename=a.png>\n<#/part>\n';

test.each(['sign', 'encrypt'])('inline PGP (%s) with a file offers PGP/MIME', async (mode) => {
  const text = `<#secure method=pgp mode=${mode}>\nHi\n`;
  expect(await checkInlinePgp(draft(text))).toEqual([]);
  const [{ fix }] = await checkInlinePgp(draft(text + FILE));
  expect(fix.apply(draft(text + FILE)).body).toBe(text.replace('pgp', 'pgpmime') + FILE);
});

test.each([
  '<#secur method=pgpmime mode=encrypt>',
  '<#Secure mode=encrypt>',
  '<secure method=smime>',
  '< #secure method=pgp>',
  '#secure method=pgpmime',
  '<#secrue method="pgpmime"',
  '<#SECURE>',
  'Hi\n<#prat encrypt=pgpmime>',
])('%j is pointed out as protecting nothing', (body) => {
  expect(checkMisspeltSecurity(draft(body))).toHaveLength(1);
});

test.each([
  '<#secure method=pgpmime mode=encrypt>',
  '<#!secure method=pgpmime>',
  '> <#secur method=pgpmime>',
  '<form method="post"> <#security>',
])('%j is no slip', (body) => {
  expect(checkMisspeltSecurity(draft(body))).toEqual([]);
});

test('recipients without a usable key share one finding, with each reason', async () => {
  const to = 'a@x.org, A@x.org, bo@x.org, c@x.org, d@x.org, e@x.org';
  const found = await checkRecipientKeys(draft('', to), 'pgp', [key({ usage: ['sign'] })], now);
  expect(found).toHaveLength(1);
  expect(found[0].message).toContain('no key for a@x.org, c@x.org, d@x.org and 1 more');
  expect(found[0].message).toContain('bo@x.org. Their key can only sign.');
});

test.each([
  ['<#secure mode=encrypt>\nHi', '<#secure method=smime mode=encrypt>\nHi'],
  ['Hi\n<#part encrypt=pgpmime>\nHo', 'Hi\n<#part encrypt=smime>\nHo'],
])('S/MIME is offered for %j when everyone has a certificate', async (body, fixed) => {
  const check = (to) =>
    checkRecipientKeys(draft(body, to), 'pgpmime', [key({ kind: 'x509' })], now);
  expect((await check('bo@x.org'))[0].fix.apply(draft(body)).body).toBe(fixed);
  expect((await check('bo@x.org, cy@x.org'))[0].fix).toBeUndefined();
});

test.each([
  ['pgp', []],
  ['pgp', [key({ kind: 'x509' })]],
  ['smime', [key({ kind: 'x509', secretArmor: 's' })]],
  ['pgp', [key({ kind: 'x509', secretArmor: 's' }), key({ secretArmor: 's' })]],
])('the method to start with is %s in case %#', (method, records) => {
  expect(methodFor(records, { sender: 'bo@x.org', preferred: 'pgp', use: 'sign' }, now)).toBe(
    method,
  );
});
