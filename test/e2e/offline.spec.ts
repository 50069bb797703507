import { once } from 'node:events';
import { createServer, request } from 'node:http';
import PostalMime from 'postal-mime';
import { GnuPG } from '../support/gnupg';
import { listenOnLoopback } from '../support/loopback';
import {
  button,
  caught,
  expect,
  field,
  goTo,
  originalPane,
  PASSPHRASE,
  setSettings,
  test,
  write,
} from './fixtures';

/** Serves the relay under /mail/, and can be cut off, stall the API or announce a new release. */
const installedTest = test.extend({
  async gateway({ relay }, use) {
    const gateway = { url: '', state: 'up', newRelease: false };
    const server = createServer(async (incoming, outgoing) => {
      if (gateway.state === 'down' || !incoming.url.startsWith('/mail/')) return outgoing.destroy();
      if (gateway.state === 'stalled') return;
      const target = relay.url + incoming.url.slice('/mail'.length);
      if (gateway.newRelease && target.endsWith('service-worker.js')) {
        const code = await (await fetch(target)).text();
        outgoing.setHeader('Content-Type', 'text/javascript');
        return outgoing.end(code.replace(/(version"?:\s*["`])[0-9a-f]{16}/, '$1next'));
      }
      const { method, headers } = incoming;
      const onward = request(target, { method, headers }, (answer) =>
        answer.pipe(outgoing.writeHead(answer.statusCode, answer.headers)),
      );
      incoming.pipe(onward.on('error', () => outgoing.destroy()));
    });
    gateway.url = `http://127.0.0.1:${await listenOnLoopback(server)}/mail/`;
    await use(gateway);
    server.close().closeAllConnections();
  },
  async app({ page, gateway, context }, use) {
    await page.goto(gateway.url);
    await page.waitForFunction(() => navigator.serviceWorker.controller, null, { timeout: 60_000 });
    await setSettings(page, { undoSeconds: 0 });
    await (await context.newCDPSession(page)).send('Network.clearBrowserCache');
    await use(page);
  },
});

/** Posts a form as the system's share sheet does. */
function share(page, fields, file) {
  return page.evaluate(
    ({ fields, file }) => {
      const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
      const form = make('form', {
        action: 'share',
        method: 'post',
        enctype: 'multipart/form-data',
      });
      for (const [name, value] of Object.entries(fields))
        form.append(make('textarea', { name, value }));
      const data = new DataTransfer();
      if (file) data.items.add(new File([file.content], file.name));
      form.append(make('input', { type: 'file', name: 'files', files: data.files }));
      document.body.appendChild(form).submit();
    },
    { fields, file },
  );
}

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  installedTest(
    'starts, signs and encrypts offline, and delivers later',
    async ({ app, gateway, relay, context }) => {
      gateway.state = 'down';
      await context.setOffline(true);
      await app.reload();
      await write(app, { Message: 'Written in a tunnel' });
      await button(app, 'Encrypt').click();
      await button(app, 'Sign').click();
      const gpg = new GnuPG();
      try {
        const ana = gpg.makeKey('ana@example.org', {
          algorithm: 'future-default',
          usage: 'default',
        });
        await button(app, 'Key of ana@example.org: missing').click();
        await button(app, 'Import or paste').click();
        await field(app, 'Or paste it').fill(gpg.exportPublicKey(ana).toString());
        await button(app, 'Import').click();
        await expect(button(app, 'Key of ana@example.org: found')).toBeVisible();
        await button(app, 'Preview').click();
        await button(app, 'Make a key').click();
        await field(app, 'Passphrase').fill(PASSPHRASE);
        await field(app, 'Type it again').fill(PASSPHRASE);
        await button(app, 'Make key').click();
        await button(app, 'Send this').click();
        await expect(app.getByRole('link', { name: 'Outbox 1' })).toBeVisible();

        gateway.state = 'up';
        await context.setOffline(false);
        const [{ raw }] = await caught(relay);
        const [armour] = /-----BEGIN PGP MESSAGE[^]*END PGP MESSAGE-----/.exec(raw.toString());
        const inner = await PostalMime.parse(gpg.run(['--decrypt', '--skip-verify'], armour));
        expect(inner.text).toContain('Written in a tunnel');
        expect(gpg.run(['--list-packets'], armour).toString()).toContain(':signature packet:');
      } finally {
        gpg.stop();
      }
    },
  );

  installedTest(
    'sends in the background after the page has closed',
    async ({ app, gateway, relay, context }) => {
      gateway.state = 'stalled';
      await app.reload();
      await write(app);
      gateway.state = 'down';
      await button(app, 'Send').click();
      await expect(app.getByRole('link', { name: 'Outbox 1' })).toBeVisible();
      await app.close();

      gateway.state = 'up';
      const devtools = await context.newCDPSession(await context.newPage());
      const listed = once(devtools, 'ServiceWorker.workerRegistrationUpdated');
      await devtools.send('ServiceWorker.enable');
      const [{ registrationId }] = (await listed)[0].registrations;
      const { origin } = new URL(gateway.url);
      await devtools.send('ServiceWorker.dispatchSyncEvent', {
        origin,
        registrationId,
        tag: 'outbox',
        lastChance: false,
      });
      expect((await caught(relay))[0].raw.toString()).toContain('Noon?');
    },
  );

  installedTest(
    'takes shared text, files and mail with no relay',
    async ({ app, gateway, context }) => {
      const devtools = await context.newCDPSession(app);
      expect((await devtools.send('Page.getAppManifest')).errors).toEqual([]);
      gateway.state = 'down';
      const fields = { title: 'Recipe', text: 'Try this', url: 'https://example.org/soup' };
      await share(app, fields, { name: 'soup.csv', content: 'leek,2' });
      await expect(app.getByRole('list', { name: 'Attachments' })).toContainText('soup.csv');
      await expect(field(app, 'Subject')).toHaveValue('Recipe');
      await expect(field(app, 'Message')).toContainText('https://example.org/soup');

      const content = 'From: ana@example.org\r\nSubject: Old news\r\n\r\nStill true.\r\n';
      await share(app, { title: 'old.eml' }, { name: 'old.eml', content });
      await expect(originalPane(app)).toContainText('Still true.');

      const policy = await app.evaluate(async () => {
        const name = (await caches.keys()).find((name) => name.startsWith('sealwax-app'));
        const files = await (await caches.open(name)).keys();
        const worker = files.find(({ url }) => url.includes('/script-worker-'));
        return (await fetch(worker.url)).headers.get('Content-Security-Policy');
      });
      expect(policy).toContain('wasm-unsafe-eval');
    },
  );

  installedTest(
    'an update waits to be accepted, and leaves other tabs alone',
    async ({ app, gateway, context }) => {
      const releases = () => app.evaluate(() => caches.keys());
      await write(app);
      gateway.newRelease = true;
      const other = await context.newPage();
      await other.goto(gateway.url);
      await expect(button(other, 'Update Sealwax')).toBeVisible({ timeout: 60_000 });
      await other.evaluate(() => (window.untouched = true));
      await Promise.all([app.waitForEvent('load'), button(app, 'Update Sealwax').click()]);
      await expect(field(app, 'Message')).toHaveText('Noon?');
      await expect(button(app, 'Update Sealwax')).toBeHidden();
      await goTo(other, 'Settings');
      expect(await other.evaluate(() => window.untouched)).toBe(true);
      expect(await releases()).toHaveLength(2);

      await other.close();
      await app.reload();
      await expect.poll(releases).toEqual(['sealwax-app /mail/ next']);
    },
  );
});

test('a share that reaches the relay is told what to do', async ({ app }) => {
  await share(app, { text: 'Too early' });
  await expect(app.getByText('neither kept nor sent')).toBeVisible();
});

test('a large photo is made smaller when asked, and stays upright', async ({ app, relay }) => {
  const encoded = await app.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 3000, height: 600 });
    const noise = new ImageData(3000, 600);
    for (let index = 0; index < noise.data.length; index++)
      noise.data[index] = index % 4 === 3 ? 255 : Math.imul(index, index * 7919) >>> 24;
    canvas.getContext('2d').putImageData(noise, 0, 0);
    return canvas.toDataURL('image/jpeg', 1).split(',')[1];
  });
  // An Exif segment with one entry: orientation 6, a quarter turn.
  const exif = 'ffd8ffe100224578696600004d4d002a00000008000101120003000000010006000000000000';
  const buffer = Buffer.concat([
    Buffer.from(exif, 'hex'),
    Buffer.from(encoded, 'base64').subarray(2),
  ]);
  await write(app);
  await field(app, 'Attach files').setInputFiles({
    name: 'tower.jpg',
    mimeType: 'image/jpeg',
    buffer,
  });
  await button(app, 'Make smaller').click();
  await expect(app.getByText('Made smaller')).toBeVisible();
  await button(app, 'Send').click();
  const [photo] = (await PostalMime.parse((await caught(relay))[0].raw)).attachments;
  const size = await app.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const { width, height } = await createImageBitmap(new Blob([bytes]));
    return [width, height];
  }, Buffer.from(photo.content).toString('base64'));
  expect([photo.filename, ...size]).toEqual(['tower.jpg', 410, 2048]);
});
