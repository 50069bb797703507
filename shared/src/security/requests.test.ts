import { expect, it } from 'vitest';
import { asksEncryption, securityRequests } from './requests';

it('finds what the message and its parts ask for', () => {
  const body =
    '<#secure mode=sign>\n<#part sign=pgp encrypt=pgp>\n<#multipart sign=smime encrypt=pgpmime>';
  expect(securityRequests(body)).toEqual([
    { method: 'pgpmime', mode: 'sign' },
    { method: 'pgp', mode: 'signencrypt' },
    { method: 'smime', mode: 'sign' },
    { method: 'pgpmime', mode: 'encrypt' },
  ]);
});

it.each([
  ['<#secure>', true],
  ['<#secure method=pgpmine mode=encrypt>', true],
  ['a <#part ENCRYPT="smime">', true],
  ['<#secure mode=sign>\n<#part sign=smime>', false],
  ['<#!part encrypt=smime>', false],
])('knows whether %j is meant to be secret', (body, expected) => {
  expect(asksEncryption(body)).toBe(expected);
});
