import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import PostalMime from 'postal-mime';
import { GnuPG } from '../support/gnupg';
import { launchFirefox } from './firefox-launch';
import { caught, expect, test as base } from './fixtures';

const FILE = randomBytes(70_000);
const PASSPHRASE = 'seven green lanterns';

const test = base.extend({
  async firefox({ relay }, use) {
    const browser = await launchFirefox();
    const faults = [];
    try {
      const page = await browser.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      await page.goto(relay.url);
      await use(page);
    } finally {
      await browser.close();
    }
    expect(faults).toEqual([]);
  },
});

function field(page, name) {
  return page.waitForFunction(
    (name) =>
      [...document.querySelectorAll('input, textarea, [role=textbox]')].find((element) =>
        [element.ariaLabel, element.labels?.[0]?.textContent.trim()].includes(name),
      ),
    { polling: 100 },
    name,
  );
}

async function type(page, name, text) {
  await (await field(page, name)).type(text);
}

function press(page, name) {
  return page
    .locator(`::-p-xpath(//button[normalize-space()="${name}" or @aria-label="${name}"])`)
    .click();
}

function readPublicKey(page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const database = await result(indexedDB.open('sealwax'));
    const [key] = await result(database.transaction('keys').objectStore('keys').getAll());
    return key.publicArmor;
  });
}

test('in Firefox, a signed message with a file is sent and GnuPG verifies it', async ({
  firefox,
  relay,
}, testInfo) => {
  await type(firefox, 'From', 'Ada Tester <ada@example.org>');
  await type(firefox, 'To', 'Zoë <zoe@bücher.example>');
  await type(firefox, 'Subject', 'Grüße');
  await type(firefox, 'Message', 'Schöne Grüße');
  const path = testInfo.outputPath('Übersicht.bin');
  writeFileSync(path, FILE);
  await (await field(firefox, 'Attach files')).uploadFile(path);
  await firefox.waitForSelector('[aria-label=Attachments] li');
  await press(firefox, 'Sign');
  await press(firefox, 'Send');
  await press(firefox, 'Make a key');
  await type(firefox, 'Passphrase', PASSPHRASE);
  await type(firefox, 'Type it again', PASSPHRASE);
  await press(firefox, 'Make key');
  await firefox.waitForFunction(() => document.body.innerText.includes('Sent to zoe@'), {
    polling: 100,
  });

  const [{ to, raw }] = await caught(relay);
  expect(to).toEqual(['zoe@xn--bcher-kva.example']);
  const gpg = new GnuPG();
  try {
    gpg.importKey(await readPublicKey(firefox));
    expect(gpg.verifyMessage(raw)).toMatchObject({ valid: true });
  } finally {
    gpg.stop();
  }
  const mail = await PostalMime.parse(raw);
  expect(mail).toMatchObject({ subject: 'Grüße', text: expect.stringContaining('Schöne Grüße') });
  expect(mail.attachments[0].filename).toBe('Übersicht.bin');
  expect(Buffer.from(mail.attachments[0].content).equals(FILE)).toBe(true);
});
