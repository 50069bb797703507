import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadConfig } from './config';

const folder = mkdtempSync(join(tmpdir(), 'sealwax-config-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(content) {
  const path = join(folder, 'config.json');
  writeFileSync(path, content);
  return path;
}

test('a flag wins over a variable, and a variable over the file', () => {
  const SEALWAX_CONFIG = file('{"port": 1, "rate-limit": 1, "SEALWAX_SIZE_LIMIT": " 2.5MB "}');
  const config = loadConfig(
    { port: '3' },
    { SEALWAX_CONFIG, SEALWAX_PORT: '2', SEALWAX_RATE_LIMIT: '0' },
  );
  expect(config).toMatchObject({
    port: 3,
    limits: { messagesAnHour: 0, recipientsAnHour: 0, uploadsAtOnce: 0 },
    sizeLimit: 2_500_000,
    auth: 'none',
  });
});

const text = '{\r\n"token": "é"}';
test.each([
  ['UTF-8 with a BOM', Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
  ['Windows-1252', Buffer.from(text, 'latin1')],
])('a file saved as %s is read', (_, bytes) => {
  expect(loadConfig({ config: file(bytes) }, {}).token).toBe('é');
});

test.each([
  ['smtps://mail.example.org', 'smtp', { port: 465, tls: 'implicit', credentials: null }],
  ['smtp://[::1]?tls=none', 'smtp', { host: '::1', port: 587, tls: 'none' }],
  [
    'smtp://a@example.org:p%2F@mail.example.org:25',
    'token',
    { tls: 'required', credentials: { username: 'a@example.org', password: 'p/' } },
  ],
])('%s means %s sign-in', (smtpUrl, auth, server) => {
  expect(loadConfig({ smtpUrl }, {})).toMatchObject({ auth, servers: [server] });
});

test.each([
  [{ port: 'eighty' }, /SEALWAX_PORT.*eighty/],
  [{ smtpUrl: 'mail.example.org:587' }, /must look like/],
  [{ smtpUrl: 'smtp://mail.example.org?tls=off' }, /tls=none/],
  [{ smtpUrl: 'smtp://mail.example.org', auth: 'none' }, /must be smtp, token, oidc or proxy/],
  [{ publicUrl: 'https://example.org/mail?a=1' }, /must look like/],
  [{ sizeLimit: 'big' }, /25MB/],
])('%j is refused with the cause', (flags, words) => {
  expect(() => loadConfig(flags, {})).toThrow(words);
});

test('a broken file is refused without being quoted', () => {
  expect(() => loadConfig({ config: file('{"token": hunter}') }, {})).toThrow(
    /JSON object( \(see line 1\))?\. JSON allows no comments or trailing commas\.$/,
  );
  expect(() => loadConfig({ config: file('{"prot": 1}') }, {})).toThrow(/unknown key "prot"/);
});

test.each([
  ['SEALWAX_ALLOWED_USER', 'SEALWAX_ALLOWED_USERS'],
  ['SEALWAX_SMTP_ULR', 'SEALWAX_SMTP_URL'],
  ['SEALWAX_SMTPURL', 'SEALWAX_SMTP_URL'],
  ['SEALWAX_URL_SMTP', 'SEALWAX_SMTP_URL'],
  ['sealwax_policy', 'SEALWAX_POLICY'],
  ['SEALWAX_PROT', 'SEALWAX_PORT'],
  ['SELWAX_AUTH', 'SEALWAX_AUTH'],
])('the variable %s is refused as a slip for %s', (name, meant) => {
  expect(() => loadConfig({}, { [name]: 'hunter' })).toThrow(
    new RegExp(`^${name} is not a setting. Write ${meant}, or unset it.$`),
  );
});

test('the variables of service links, and others, are only listed', () => {
  const foreign = {
    SEALWAX_PORT: 'tcp://10.0.0.1:8025',
    SEALWAX_METRICS_PORT: 'tcp://10.0.0.2:9090',
    SEALWAX_REDIS_PORT: 'tcp://10.0.0.3:6379',
    SEALWAX_SERVICE_HOST: '10.0.0.1',
    SEALWAX_SERVICE_PORT: '8025',
    SEALWAX_PORT_8025_TCP: 'tcp://10.0.0.1:8025',
    SEALWAX_NAME: '/web/sealwax',
    SEALWAX_HOME: '/opt/sealwax',
  };
  expect(loadConfig({}, { ...foreign, PATH: '/bin', SEALWAX_PROT: '' })).toMatchObject({
    port: 8025,
    metrics: null,
    ignoredVariables: Object.keys(foreign),
  });
});

test('a fault is reported under the name that the setting was given by', () => {
  const config = file('{"port": "eighty", "auth": "oidc"}');
  expect(() => loadConfig({ config }, {})).toThrow(`"port" in ${config} must be a whole number`);
  expect(() => loadConfig({ config }, { SEALWAX_PORT: 'x' })).toThrow(/^SEALWAX_PORT must be/);
  expect(() => loadConfig({ config, port: '1' }, {})).toThrow(
    `"auth": "oidc" in ${config} needs SEALWAX_OIDC_ISSUER`,
  );
});
