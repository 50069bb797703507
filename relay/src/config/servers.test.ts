import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { loadConfig } from './config';

const folder = mkdtempSync(join(tmpdir(), 'sealwax-servers-'));
afterAll(() => rmSync(folder, { recursive: true }));

function load(settings, files = {}, environment = {}) {
  const all = { ...files, 'config.json': JSON.stringify(settings) };
  for (const [name, content] of Object.entries(all)) writeFileSync(join(folder, name), content);
  return loadConfig({ config: join(folder, 'config.json') }, environment);
}

const url = 'smtp://mail.example.org';
const main = { name: 'main', url };
const ada = { username: 'ada', password: 'pâss "word' };

test('a secret file is found beside the config file, and keys may be spelt freely', () => {
  const servers = [
    { ...main, UserName: 'ada', password_file: 'secret', 'ehlo-name': 'Bücher.example' },
    { name: 'own', url, account: 'user' },
  ];
  const secret = Buffer.from(`\ufeff${ada.password} \r\n\r\n`, 'utf16le');
  expect(load({ servers }, { secret })).toMatchObject({
    auth: 'smtp',
    servers: [
      { label: 'main', account: 'relay', credentials: ada, ehloName: 'xn--bcher-kva.example' },
      { account: 'user', credentials: null, allowUnencryptedAuth: false },
    ],
  });
});

test.each([
  [{}, { SMTPSERVER: 'mail.example.org' }, { port: 25, tls: 'opportunistic', account: 'user' }],
  [{}, { SMTPSERVER: 'mail.example.org:587' }, { port: 587, allowUnencryptedAuth: false }],
  [{ smtpUrl: url }, { SMTPSERVER: 'other.example.org' }, { host: 'mail.example.org' }],
  [{ servers: [main] }, { SEALWAX_SMTP_URL: 'smtps://other.example.org' }, { port: 465 }],
  [{ smtpUrl: url, auth: 'token' }, {}, { account: 'none' }],
])('%j with %j gives the server %j', (settings, environment, server) => {
  expect(load(settings, {}, environment).servers).toMatchObject([server]);
});

const QUOTED = 'password "pâss \\"word"';
test.each([
  ['one line', `machine mail.example.org login ada ${QUOTED}`],
  ['netrc layout', `# mail\r\nMachine MAIL.example.org\r\n\tlogin ada\r\n\t${QUOTED} # old\r\n`],
  ['a service name', `host mail.example.org port submission user ada password 'pâss "word'`],
  [
    'other entries',
    `default login anonymous password me\nmachine mail.example.org port 993 login imap password #x\nmacdef init\ncd machine\n\nmachine mail.example.org login any password x\nmachine mail.example.org port 587 login ada ${QUOTED}`,
  ],
  ['Latin-1', Buffer.from(`machine mail.example.org login ada ${QUOTED}`, 'latin1')],
])('an authinfo file with %s gives the account', (_, authinfo) => {
  expect(load({ smtpUrl: url, authinfo: 'authinfo' }, { authinfo })).toMatchObject({
    auth: 'token',
    servers: [{ account: 'relay', credentials: ada }],
  });
});

test('the user in the URL picks the entry, which may force a mechanism', () => {
  const authinfo = ['ada password a', 'bo password #b smtp-auth cram-md5']
    .map((rest) => `machine mail.example.org login ${rest}\n`)
    .join('');
  const { servers } = load(
    { smtpUrl: 'smtp://bo@mail.example.org', authinfo: 'authinfo' },
    { authinfo },
  );
  expect(servers).toMatchObject([
    { credentials: { username: 'bo', password: '#b' }, mechanism: 'CRAM-MD5' },
  ]);
});

test.each([
  ['', /is empty/],
  [
    'machine other.example.org login ada password hunter',
    /no entry for "machine mail\.example\.org port 587"/,
  ],
  ['\nmachine mail.example.org login ada password a hunter\nmachine b', /no value.*on line 2\.$/],
  ['machine mail.example.org login ada password "hunter', /quote that is not closed on line 1\.$/],
  ['machine mail.example.org login ada', /both a user and a password/],
])('the authinfo file %j is refused with the cause', (authinfo, words) => {
  expect(() => load({ smtpUrl: url, authinfo: 'authinfo' }, { authinfo })).toThrow(words);
});

const oauth2 = { tokenUrl: 'http://login.example.org', clientId: 'a' };
test.each([
  [{ main }, /servers must be a JSON list/],
  [[url], /servers\[0\] must be an object/],
  [[{ url }], /servers\[0\]\.name is missing/],
  [[{ ...main, pasword: 'hunter' }], /servers\[0\]\.pasword is not a key\. The keys are name, url/],
  [[{ ...main, password: 1234 }], /servers\[0\]\.password must be text that is not empty\.$/],
  [[{ ...main, url: 'mail.example.org' }], /servers\[0\]\.url must look like/],
  [[main, main], /servers\[1\]\.name repeats "main"/],
  [
    [
      { ...main, ...ada },
      { name: 'b', url },
    ],
    /servers\[1\] has no account/,
  ],
  [[{ ...main, ...ada, account: 'user' }], /takes no username/],
  [[{ ...main, mechanism: 'ntlm' }], /mechanism must be one of PLAIN, LOGIN/],
  [[{ ...main, ehloName: 'a\r\nRSET b' }], /ehloName must be a domain/],
  [[{ ...main, envelopeFrom: 'Ada <a@example.org>' }], /envelopeFrom must be a bare address/],
  [[{ ...main, timeouts: { dot: '10m' } }], /timeouts\.dot must be a number of seconds/],
  [[{ ...main, username: 'ada', oauth2 }], /oauth2\.tokenUrl must be an https address/],
  [[{ ...main, username: 'ada', passwordFile: 'lost' }], /passwordFile: .*lost cannot be read/],
  [[{ ...main, caFile: 'config.json' }], /caFile: .* is not a certificate/],
])('the servers %j are refused with the key', (servers, words) => {
  expect(() => load({ servers })).toThrow(words);
});
