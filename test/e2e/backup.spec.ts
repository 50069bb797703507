import { readFileSync } from 'node:fs';
import { plantDatabase } from '../support/database-dump';
import { button, expect, field, goTo, test } from './fixtures';

const VERSION_1 = JSON.parse(
  readFileSync(new URL('../formats/fixtures/database-1.json', import.meta.url), 'utf8'),
);

const SHOWN = {
  Sent: /Gone/,
  Outbox: /Waiting/,
  Contacts: /Ana Lind/,
  Identities: /Ada Tester/,
  Keys: /ada@example\.org/,
  Templates: /Thanks.*terms\.txt/s,
  Rules: /Garden list.*Tidy up/s,
  Drafts: /Unfinished/,
};

async function openWith(page, relay, dump) {
  await page.goto(`${relay.url}/healthz`);
  await plantDatabase(page, dump);
  await page.goto(relay.url);
}

async function expectEverything(page) {
  for (const [name, content] of Object.entries(SHOWN)) {
    await goTo(page, name);
    await expect(page.getByRole('main'), name).toContainText(content);
  }
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await page.getByRole('button', { name: /^Encrypted message/ }).click();
  await field(page, 'Passphrase').fill('seven green lanterns');
  await button(page, 'Unlock').click();
  await expect(field(page, 'Message')).toHaveText('Under seal');
  await page.getByRole('button', { name: /^sealed\.txt/ }).click();
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('Sealed file');
  await page.keyboard.press('Escape');
}

test('a version 1 database opens whole, and its backup restores whole in a new profile', async ({
  page,
  browser,
  relay,
}) => {
  await openWith(page, relay, VERSION_1);
  await expectEverything(page);
  await goTo(page, 'Settings');
  await button(page, 'Back up everything').click();
  for (const name of ['Passphrase', 'Type it again']) await field(page, name).fill('long enough');
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();

  const fresh = await browser.newPage();
  await fresh.goto(`${relay.url}/#/settings`);
  await field(fresh, 'Backup file').setInputFiles({
    name: 'notes.txt',
    mimeType: 'text/plain',
    buffer: Buffer.from('Notes'),
  });
  await expect(fresh.getByText('This file is not a Sealwax backup.')).toBeVisible();
  await field(fresh, 'Backup file').setInputFiles(await (await download).path());
  await field(fresh, 'Passphrase').fill('long enough');
  await button(fresh, 'Restore').click();
  await expect(fresh.getByRole('dialog')).toHaveCount(0);
  await expectEverything(fresh);
  await fresh.close();
});

test('a database from a newer version is left alone, and the app says why', async ({
  page,
  relay,
}) => {
  await openWith(page, relay, { ...VERSION_1, version: 99 });
  await expect(page.getByText(/newer version of Sealwax/).first()).toBeVisible();
});
