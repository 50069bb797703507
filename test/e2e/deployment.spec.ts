import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { makeCertificates } from '../support/certificates';
import { freePorts } from '../support/loopback';
import { startNginx } from '../support/nginx';
import { button, expect, field, scriptedTest, setSettings, TOKEN, write } from './fixtures';

const EXAMPLE = readFileSync(new URL('../../relay/deploy/nginx.conf', import.meta.url), 'utf8');

const test = scriptedTest.extend({
  /** The shipped example, with only its addresses, certificate and path changed. */
  async site({ launchRelay, smtp }, use) {
    const [plainPort, tlsPort] = await freePorts(2);
    const url = `https://localhost:${tlsPort}/tools/mail/`;
    const relay = await launchRelay({
      SEALWAX_SMTP_URL: smtp.url,
      SEALWAX_AUTH: 'token',
      SEALWAX_TOKEN: TOKEN,
      SEALWAX_PUBLIC_URL: url,
      SEALWAX_TRUSTED_PROXIES: '127.0.0.1',
    });
    const certificates = makeCertificates();
    const site = EXAMPLE.replace('127.0.0.1:8025', new URL(relay.url).host)
      .replace(/listen \[::\].*/g, '')
      .replace('listen 80', `listen 127.0.0.1:${plainPort}`)
      .replace('listen 443', `listen 127.0.0.1:${tlsPort}`)
      .replace(/\S+fullchain\.pem/, certificates.certFile)
      .replace(/\S+privkey\.pem/, certificates.keyFile)
      .replace('location / ', 'location /tools/mail/ ');
    const stop = await startNginx(site);
    await use({ url, relay });
    await stop();
    certificates.remove();
  },
});

test.use({ ignoreHTTPSErrors: true });

test('the nginx example serves the app under a sub-path, and passes the largest requests', async ({
  page,
  site,
  smtp,
}) => {
  const strays = [];
  page.on('response', (response) => {
    if (response.status() === 404 || !response.url().startsWith(site.url))
      strays.push(response.url());
  });
  await page.goto(`${site.url}#token=${TOKEN}`);
  await expect(field(page, 'From')).toBeFocused();
  await setSettings(page, { undoSeconds: 0 });
  await write(page);
  await button(page, 'Send').click();
  await expect.poll(() => smtp.messages).toHaveLength(1);
  expect(strays).toEqual([]);
  expect(await page.context().cookies()).toMatchObject([{ path: '/tools/mail/', secure: true }]);

  const to = Array.from({ length: 500 }, (_, index) => `${'a'.repeat(50)}${index}@example.org`);
  const response = await page.request.post(`${site.url}api/submissions`, {
    headers: {
      Authorization: `Bearer ${TOKEN}`,
      'Content-Type': 'message/rfc822',
      'Idempotency-Key': randomUUID(),
      'Envelope-From': 'ada@example.org',
      'Envelope-To': to.map(encodeURIComponent).join(','),
      'X-Forwarded-For': '192.0.2.1',
    },
    data: `From: ada@example.org\r\n\r\n${`${'x'.repeat(998)}\r\n`.repeat(2000)}`,
  });
  expect((await response.json()).outcome).toBe('accepted');
  expect(smtp.messages[1].to).toEqual(to);
  await expect.poll(site.relay.output).toContain(to[499]);
  expect(site.relay.output()).not.toContain('192.0.2.1');

  const unclosed = await page.request.get(`${site.relay.url}/tools/mail?a=1`, { maxRedirects: 0 });
  expect(unclosed.headers().location).toBe('/tools/mail/?a=1');
  const worker = /assets\/script-worker-[\w-]+\.js/.exec(
    await (await page.request.get(`${site.url}service-worker.js`)).text(),
  );
  const policy = (await page.request.get(site.url + worker[0])).headers();
  expect(policy['content-security-policy']).toContain('wasm-unsafe-eval');
});
