import { execFileSync } from 'node:child_process';
import { answer, startKeyDirectory } from '../support/key-directory';
import {
  button,
  caught,
  expect,
  field,
  goTo,
  openMessage,
  originalPane,
  test as base,
  write,
} from './fixtures';

const ANA = 'ana@example.org';
const ADVANCED = 'openpgpkey.example.org/.well-known/openpgpkey/example.org/hu/';
// example.net has no openpgpkey host.
const DIRECT = 'example.net/.well-known/openpgpkey/hu/';
const HOSTS = ['openpgpkey.example.org', 'example.org', 'example.net', 'keys.test', 'dns.test'];

const test = base.extend({
  server: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
    async ({}, use) => {
      const server = await startKeyDirectory(HOSTS);
      await use(server);
      server.stop();
    },
    { scope: 'worker' },
  ],
  launchOptions: [
    ({ launchOptions, server }, use) =>
      use({ ...launchOptions, args: [...launchOptions.args, ...server.browserArguments] }),
    { scope: 'worker' },
  ],
  async directory({ server }, use) {
    server.routes.clear();
    server.requests.length = 0;
    await use(server);
  },
});

function makeKey(gpg, address) {
  const fingerprint = gpg.makeKey(address, { algorithm: 'future-default', usage: 'default' });
  const shown = fingerprint.match(/.{4}/g).join(' ');
  return { shown, bytes: gpg.run(['--export', fingerprint]), fingerprint };
}

function openssl(cwd, command, input) {
  return execFileSync('openssl', command.split(' '), { cwd, input, stdio: 'pipe' });
}

function makeCertificate(folder) {
  const request = 'req -x509 -newkey rsa:2048 -nodes';
  openssl(
    folder,
    `${request} -subj /CN=Root/emailAddress=root@example.org -keyout ca.key -out ca.pem`,
  );
  openssl(
    folder,
    `${request} -subj /CN=Ana -CA ca.pem -CAkey ca.key -keyout ana.key -out ana.pem -addext basicConstraints=CA:FALSE -addext subjectAltName=email:${ANA}`,
  );
}

async function setServer(page, title, value) {
  await goTo(page, 'Settings');
  await field(page, title).fill(value);
  await field(page, title).blur();
}

async function startFinding(page, address) {
  await goTo(page, 'Keys');
  await page.getByRole('button', { name: /^Find/ }).first().click();
  await field(page, 'Address').fill(address);
}

const row = (page, name = 'Web Key Directory') => page.getByRole('listitem', { name });
const lookUp = (page) => page.getByRole('button', { name: /^Look up/ }).click();

test('the advanced form gives a key on request, and no cookie or referrer is sent', async ({
  app,
  directory,
  gpg,
}) => {
  const key = makeKey(gpg, ANA);
  const listing = gpg.run(['--with-wkd-hash', '--list-keys']).toString();
  directory.routes.set(ADVANCED + /(\w{32})@/.exec(listing)[1], answer(key.bytes));
  await startFinding(app, ANA);
  await expect(row(app)).toContainText('example.org');
  expect(directory.requests).toEqual([]);
  await lookUp(app);
  await expect(row(app)).toContainText(key.shown);
  await lookUp(app);
  await button(app, 'Add this key').click();
  await expect(app.getByRole('dialog')).toHaveCount(0);
  await expect(app.getByRole('main')).toContainText(ANA);
  const sent = directory.requests.map(({ headers }) => [headers.cookie, headers.referer]);
  expect(sent).toEqual(Array(2).fill([undefined, undefined]));
});

test('the direct form is used for a domain with no openpgpkey host', async ({
  app,
  directory,
  gpg,
}) => {
  const key = makeKey(gpg, 'bo@example.net');
  directory.routes.set(DIRECT, answer(key.bytes));
  await startFinding(app, 'Bo <BO@example.net>');
  await lookUp(app);
  await expect(row(app)).toContainText(key.shown);
});

test('a failed look-up and a missing key are different answers', async ({
  app,
  directory,
  gpg,
}) => {
  await startFinding(app, ANA);
  for (const [handler, expected] of [
    [(response) => response.end('key'), /Look-up failed: .*CORS/],
    [answer('', 404), /No key: openpgpkey.example.org has none/],
    [answer('', 503), /Look-up failed: .*503/],
    [answer(makeKey(gpg, 'eve@example.org').bytes), /No key: .*not for this address/],
    [answer('<!doctype html>'), /Look-up failed: .*not a key/],
    [answer(Buffer.alloc(1_000_001)), /Look-up failed: .*too large/],
    [() => undefined, /Look-up failed: .*within 8 seconds/],
  ]) {
    directory.routes.set(ADVANCED, handler);
    await lookUp(app);
    await expect(row(app)).toContainText(expected);
  }
});

test('after a failed look-up an encrypted message stays unsent', async ({
  app,
  directory,
  relay,
}) => {
  directory.routes.set(ADVANCED, (response) => response.end('no CORS header'));
  await write(app);
  await button(app, 'Encrypt').click();
  await button(app, 'Get their key').click();
  await lookUp(app);
  await expect(row(app)).toContainText('Look-up failed');
  await app.keyboard.press('Escape');
  await button(app, 'Send').click();
  await expect(app.getByRole('alert').first()).toContainText(`no key for ${ANA}`);
  await expect(button(app, 'Encrypt')).toHaveAttribute('aria-pressed', 'true');
  await caught(relay, 0);
});

test('a configured keyserver is asked by VKS, then by HKP', async ({ app, directory, gpg }) => {
  await setServer(app, 'Keyserver', 'hkps://keys.test');
  await startFinding(app, ANA);
  for (const path of ['pks/lookup', 'vks/v1/by-email/ana%40example.org']) {
    const key = makeKey(gpg, ANA);
    directory.routes.set(`keys.test/${path}`, answer(gpg.exportPublicKey(key.fingerprint)));
    await lookUp(app);
    await expect(row(app, 'Keyserver')).toContainText(key.shown);
    await expect(row(app)).toContainText('No key');
  }
});

test('a certificate from DNS says whether DNSSEC vouched for it', async ({
  app,
  directory,
  gpg,
}) => {
  makeCertificate(gpg.home);
  const certificate = openssl(gpg.home, 'x509 -in ana.pem -outform DER');
  await setServer(app, 'DNS-over-HTTPS resolver', 'https://dns.test/dns-query');
  await startFinding(app, ANA);
  for (const [flags, expected] of [
    ['8180', 'DNSSEC did not vouch'],
    ['81a0', 'DNSSEC vouched'],
  ]) {
    directory.routes.set('dns.test/dns-query', (response, url) => {
      const question = Buffer.from(url.searchParams.get('dns'), 'base64url').subarray(12);
      const length = (certificate.length + 3).toString(16).padStart(4, '0');
      // One answer: the question's name, type 53, class IN, then usage 3, selector 0, matching 0.
      const head = Buffer.from(`0000${flags}0001000100000000`, 'hex');
      const record = Buffer.from(`c00c003500010000003c${length}030000`, 'hex');
      answer(Buffer.concat([head, question, record, certificate]))(response, url);
    });
    await lookUp(app);
    await expect(row(app, 'DNS')).toContainText(expected);
  }
  await button(app, 'Add this certificate').click();
  await expect(app.getByRole('main')).toContainText(ANA);
});

test('only the look-up worker may reach other hosts', async ({ app, directory, request }) => {
  await startFinding(app, ANA);
  const started = app.waitForEvent('worker', (worker) => worker.url().includes('key-lookup'));
  await lookUp(app);
  const policyOf = async (url) => (await request.get(url)).headers()['content-security-policy'];
  expect(await policyOf((await started).url())).toContain(
    "default-src 'none'; connect-src https:;",
  );
  await expect(row(app)).toContainText('No key');
  expect(directory.requests).toHaveLength(2);
  await app.keyboard.press('Escape');
  await openMessage(app, `From: ${ANA}\r\n\r\nHello\r\n`);
  const mailWorker = app.workers().find((worker) => worker.url().includes('mail-worker'));
  for (const url of [app.url(), mailWorker.url()]) {
    expect(await policyOf(url)).toContain("connect-src 'self';");
  }
});

test('an Autocrypt key is offered once, and a second one does not replace it', async ({
  app,
  gpg,
}) => {
  const mail = ({ bytes }) => {
    const keydata = bytes.toString('base64').replace(/.{1,76}/g, '\r\n $&');
    return `From: ${ANA}\r\nAutocrypt: addr=${ANA}; keydata=${keydata}\r\n\r\nHello\r\n`;
  };
  const [first, second] = [makeKey(gpg, ANA), makeKey(gpg, ANA)];
  await openMessage(app, mail(first));
  await button(app, 'Reply').click();
  await expect(field(app, 'Subject')).toHaveValue(/^Re:/);
  await expect(originalPane(app)).toContainText(`has a key for ${ANA}`);
  await button(app, 'Review key').click();
  await expect(app.getByRole('dialog')).toContainText(first.shown);
  await button(app, 'Add this key').click();
  await expect(button(app, 'Review key')).toHaveCount(0);

  await openMessage(app, mail(second));
  await expect(originalPane(app)).toContainText(`has a different key for ${ANA}`);
  await button(app, 'Review key').click();
  await button(app, 'Add this key').click();
  const trust = () =>
    app.evaluate(async () => {
      const done = (asked) => new Promise((got) => (asked.onsuccess = () => got(asked.result)));
      const database = await done(indexedDB.open('sealwax'));
      const keys = await done(database.transaction('keys').objectStore('keys').getAll());
      return Object.fromEntries(keys.map((key) => [key.fingerprint, key.trust ?? 'accepted']));
    });
  await expect
    .poll(trust)
    .toEqual({ [first.fingerprint]: 'accepted', [second.fingerprint]: 'pending' });
});

test('an S/MIME signature offers its signer’s certificate, and not the authority', async ({
  app,
  gpg,
}) => {
  makeCertificate(gpg.home);
  const sign = `cms -sign -signer ana.pem -inkey ana.key -certfile ca.pem -text -from ${ANA}`;
  await openMessage(app, openssl(gpg.home, sign, 'Hello\r\n'));
  await expect(originalPane(app)).toContainText(`has a certificate for ${ANA}`);
});

test('a message with no key loads no cryptography', async ({ app, context }) => {
  const loaded = [];
  context.on('request', (request) => loaded.push(request.url()));
  await openMessage(app, `From: ${ANA}\r\n\r\nHello\r\n`);
  await button(app, 'Reply').click();
  await expect(field(app, 'Message')).toContainText('> Hello');
  expect(loaded.filter((url) => url.includes('read-message'))).not.toEqual([]);
  expect(loaded.filter((url) => /openpgp|pkijs|read-key-file/.test(url))).toEqual([]);
});
