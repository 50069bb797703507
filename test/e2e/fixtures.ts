import { readFile } from 'node:fs/promises';
import { test as base, expect } from '@playwright/test';
import { GnuPG } from '../support/gnupg';
import { startRelay } from '../support/relay-process';
import { startScriptedSmtp } from '../support/scripted-smtp';

export { expect };

export const TOKEN = 'a-token-for-the-browser-tests';

export const PASSPHRASE = 'seven green lanterns';

export const SIZES = {
  desktop: { viewport: { width: 1280, height: 800 } },
  phone: { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true },
};

/** Changes stored settings as another tab would. */
export async function setSettings(page, changes) {
  await page.evaluate(async (changes) => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    for (const { name } of await indexedDB.databases()) {
      if (!name.startsWith('sealwax')) continue;
      const database = await result(indexedDB.open(name));
      const store = database.transaction('preferences', 'readwrite').objectStore('preferences');
      await result(store.put({ ...(await result(store.get('settings'))), ...changes }, 'settings'));
      database.close();
    }
    new BroadcastChannel('sealwax-settings').postMessage(null);
  }, changes);
}

/** Most tests have no use for the seconds in which a send can be undone. */
async function openApp(page, url) {
  await page.goto(url);
  await expect(field(page, 'From')).toBeFocused();
  await setSettings(page, { undoSeconds: 0 });
}

export const test = base.extend({
  /** Starts a relay with the given environment, and stops it after the test. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  async launchRelay({}, use) {
    const started = [];
    await use(async (environment) => {
      started.push(await startRelay(environment));
      return started.at(-1);
    });
    await Promise.all(started.map((relay) => relay.stop()));
  },

  /** GnuPG with an empty keyring. */
  // eslint-disable-next-line no-empty-pattern -- as above
  async gpg({}, use) {
    const gpg = new GnuPG();
    await use(gpg);
    gpg.stop();
  },

  /** A relay with the catcher. */
  relay: async ({ launchRelay }, use) => use(await launchRelay()),

  /** The page, open on a new message against the catcher. */
  async app({ page, relay }, use) {
    await openApp(page, relay.url);
    await use(page);
  },

  /** Any uncaught error or breach of the content security policy fails the test. */
  async page({ page }, use) {
    const faults = [];
    page.on('dialog', (dialog) => dialog.accept());
    page.on('pageerror', ({ message }) => {
      // The relay is stopped first, and the page may still be fetching code ahead of need.
      if (!message.includes('dynamically imported module')) faults.push(message);
    });
    page.on('console', (line) => {
      if (line.text().includes('Content Security Policy')) faults.push(line.text());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const field = (page, name) => page.getByLabel(name, { exact: true });
export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const bodyLines = (page) => field(page, 'Message').locator('.cm-line');
/** The chips of the sheet, or the rows of a page. */
export const listItems = (page) => page.getByRole('main').getByRole('listitem');
export const backToSheet = (page) => page.evaluate(() => (location.hash = '/write'));

/** Takes up the offer to make a key. */
export async function makeOwnKey(page) {
  await button(page, 'Make a key').click();
  await field(page, 'Passphrase').fill(PASSPHRASE);
  await field(page, 'Type it again').fill(PASSPHRASE);
  await button(page, 'Make key').click();
}

/** The bytes of the file that the action downloads. */
export async function downloaded(page, action) {
  const [download] = await Promise.all([page.waitForEvent('download'), action()]);
  return readFile(await download.path());
}

export async function write(page, fields = {}) {
  const all = {
    From: 'Ada Tester <ada@example.org>',
    To: 'ana@example.org',
    Subject: 'Lunch',
    Message: 'Noon?',
    ...fields,
  };
  for (const [name, value] of Object.entries(all)) await field(page, name).fill(value);
}

export async function attach(page, name, content, mimeType = 'application/octet-stream') {
  await field(page, 'Attach files').setInputFiles({ name, mimeType, buffer: Buffer.from(content) });
  await expect(page.getByRole('list', { name: 'Attachments' })).toContainText(name);
}

/** Follows an entry of the rail, which on a phone is behind the menu button. */
export async function goTo(page, name) {
  if (page.viewportSize().width <= 720) await button(page, 'Menu').click();
  await page.getByRole('navigation').getByText(name).first().click();
}

/** Runs a command through More and the palette, as on a phone. */
export async function chooseFromMore(page, name) {
  await button(page, 'More').click();
  await page.getByRole('menuitem', { name: 'Search commands' }).click();
  await page.getByRole('option', { name }).first().click();
}

/** Waits until the catcher holds that many messages, and gives them oldest first with their bytes. */
export async function caught(relay, count = 1) {
  const get = (path) => fetch(new URL(path, relay.url));
  const list = async () => (await get('api/caught')).json();
  await expect.poll(list).toHaveLength(count);
  return Promise.all(
    (await list()).reverse().map(async (message) => ({
      ...message,
      raw: Buffer.from(await (await get(`api/caught/${message.id}`)).arrayBuffer()),
    })),
  );
}

/** Opens the app against a scripted SMTP server, signed in through the printed link. */
export const scriptedTest = test.extend({
  // eslint-disable-next-line no-empty-pattern -- as above
  async smtp({}, use) {
    const smtp = await startScriptedSmtp();
    await use(smtp);
    await smtp.stop();
  },
  relay: async ({ launchRelay, smtp }, use) =>
    use(
      await launchRelay({
        SEALWAX_SMTP_URL: smtp.url,
        SEALWAX_AUTH: 'token',
        SEALWAX_TOKEN: TOKEN,
      }),
    ),
  async app({ page, relay }, use) {
    await openApp(page, `${relay.url}/#token=${TOKEN}`);
    await use(page);
  },
});

/** Fires a paste or a drop, carrying text or a file. */
export function transfer(target, type, { text, file, content = 'content' }) {
  return target.evaluate(
    (element, { type, text, file, content }) => {
      const data = new DataTransfer();
      if (text) data.setData('text/plain', text);
      if (file) data.items.add(new File([content], file));
      const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
      element.dispatchEvent(new (type === 'drop' ? DragEvent : ClipboardEvent)(type, options));
    },
    { type, text, file, content },
  );
}

export const originalPane = (page) => page.getByRole('region', { name: 'Original' });

export async function openMessage(page, source, name = 'message.eml') {
  await field(page, 'Open message').setInputFiles({
    name,
    mimeType: 'message/rfc822',
    buffer: Buffer.from(source),
  });
  await expect(originalPane(page)).toBeVisible();
}

export const asksBeforeLeaving = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));
