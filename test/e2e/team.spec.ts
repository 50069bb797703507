import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import PostalMime from 'postal-mime';
import { GnuPG } from '../support/gnupg';
import { startScriptedSmtp } from '../support/scripted-smtp';
import { storedText } from '../support/stored-text';
import { button, caught, expect, field, goTo, setSettings, test as base, write } from './fixtures';

const SUPPORT = { name: 'Support', address: 'support@example.org', signature: 'The help desk' };

const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern
  async team({}, use) {
    const folder = mkdtempSync(join(tmpdir(), 'sealwax-team-'));
    cpSync(new URL('../../relay/deploy/team', import.meta.url), folder, { recursive: true });
    const put = (path, content) => {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), /\.json$/.test(path) ? JSON.stringify(content) : content);
    };
    put('settings.json', { defaults: { undoSeconds: 0 } });
    put('identities.json', { identities: [{ ...SUPPORT, default: true }] });
    await use({ folder, put, remove: (path) => rmSync(join(folder, path), { recursive: true }) });
    rmSync(folder, { recursive: true });
  },
  relay: async ({ launchRelay, team }, use) =>
    use(await launchRelay({ SEALWAX_TEAM_DIR: team.folder })),
});

const main = (page) => page.getByRole('main');
const row = (page, name) => main(page).getByRole('button', { name });
const returnTo = (page) =>
  page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));

async function open(page, relay) {
  await page.goto(relay.url);
  await expect(field(page, 'From')).toHaveValue('Support <support@example.org>');
}

async function menuOf(page, name) {
  await page.getByRole('button', { name: `Actions for ${name}` }).click();
  await expect(page.getByRole('menuitem').first()).toBeVisible();
  return page.getByRole('menuitem');
}

test('a first visit sends from the team’s identity, contact and template', async ({
  page,
  relay,
  team,
}) => {
  team.put('templates/Broken.txt', 'Hello\n$(nonsense');
  await open(page, relay);
  await expect(field(page, 'Message')).toContainText('The help desk');
  await field(page, 'To').pressSequentially('opera');
  await page.getByRole('option', { name: 'Team · operations@example.org' }).click();
  await page.getByRole('button', { name: /^Welcome.· Team/ }).click();
  await expect(field(page, 'Subject')).toHaveValue('Welcome to Example');
  await button(page, 'Send').click();
  const [{ raw, from, to }] = await caught(relay);
  expect([from, to]).toEqual(['support@example.org', ['operations@example.org']]);
  const message = await PostalMime.parse(raw);
  expect(message.text).toMatch(/Hello Operations,.*The help desk/s);
  expect(message.attachments).toMatchObject([{ filename: 'getting-started.txt' }]);

  await goTo(page, 'Templates');
  await page.getByText('One team file could not be read in full').click();
  await expect(main(page)).toContainText('templates/Broken.txt: Line 2:');
  await expect(await menuOf(page, 'Welcome')).toHaveText(['Copy to my templates']);
  await page.getByRole('menuitem').click();
  await button(page, 'Save').click();
  await goTo(page, 'Identities');
  await expect(await menuOf(page, SUPPORT.address)).toHaveText(['Copy to my identities']);
  await page.getByRole('menuitem').press('Escape');
  await goTo(page, 'Contacts');
  await button(page, 'Copy Accounts to my contacts').click();
  await button(page, 'More for contacts').click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: 'Export as .mailrc' }).click();
  const exported = readFileSync(await (await download).path(), 'utf8');
  expect([exported.includes('accounts@'), exported.includes('office')]).toEqual([true, false]);

  await page.route('**/api/**', (route) => route.abort());
  await page.reload();
  await expect(row(page, /^office Team/)).toBeVisible();
  await page.unroute('**/api/**');

  for (const path of ['templates', 'library', 'contacts', 'identities.json']) team.remove(path);
  await page.reload();
  await expect(row(page, /^Accounts/)).toHaveCount(1);
  await expect(main(page)).not.toContainText('Team');
  await goTo(page, 'Templates');
  await expect(row(page, /^Welcome \(copy\)/)).toBeVisible();
  await expect(main(page)).not.toContainText('Team');
  expect(await storedText(page)).not.toContain('Planned maintenance');
});

test('a lock beats the user’s choice, a default yields to it, and neither is backed up', async ({
  page,
  browser,
  relay,
  team,
  launchRelay,
}) => {
  await open(page, relay);
  await setSettings(page, { theme: 'light', unlockMinutes: 30 });
  team.put('settings.json', { defaults: { unlockMinutes: 3 }, locked: { theme: 'dark' } });
  await returnTo(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await goTo(page, 'Settings');
  await expect(page.locator('[name=theme]')).toBeDisabled();
  await expect(page.locator('[name=theme]')).toHaveAccessibleDescription(/Locked by your team/);
  await expect(page.locator('[name=unlockMinutes]')).toHaveValue('30');
  await page.getByRole('button', { name: /^Reset “Minutes that a key/ }).click();
  await expect(page.locator('[name=unlockMinutes]')).toHaveValue('3');

  await button(page, 'Back up everything').click();
  for (const name of ['Passphrase', 'Type it again']) await field(page, name).fill('long enough');
  const download = page.waitForEvent('download');
  await button(page, 'Download').click();
  async function restoreIn(target) {
    await field(target, 'Backup file').setInputFiles(await (await download).path());
    await field(target, 'Passphrase').fill('long enough');
    await button(target, 'Restore').click();
    await expect(target.getByRole('dialog')).toHaveCount(0);
  }
  await download;
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await restoreIn(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  const elsewhere = await browser.newPage();
  await elsewhere.goto(`${(await launchRelay()).url}/#/settings`);
  await restoreIn(elsewhere);
  await expect(elsewhere.locator('html')).toHaveAttribute('data-theme', 'light');
  expect(await storedText(elsewhere)).not.toMatch(
    /team:|cancelSecret|Planned maintenance|operations@/,
  );
  await elsewhere.close();
});

test('team keys encrypt, and one that differs from the user’s waits', async ({
  page,
  relay,
  team,
}) => {
  const gpg = new GnuPG();
  try {
    const kind = { algorithm: 'future-default', usage: 'default' };
    const [ana, mine, theirs] = ['ana@example.org', 'Old <bo@example.org>', 'bo@example.org'].map(
      (owner) => gpg.makeKey(owner, kind),
    );
    team.put('keys/ana.gpg', gpg.run(['--export', ana]));
    await open(page, relay);
    await write(page, { To: 'ana@example.org, bo@example.org', Message: 'Under seal' });
    await button(page, 'Encrypt').click();
    await expect(button(page, 'Key of ana@example.org: team')).toHaveText('Team');
    await button(page, 'Key of bo@example.org: missing').click();
    await button(page, 'Import or paste').click();
    await field(page, 'Or paste it').fill(gpg.exportPublicKey(mine).toString());
    await button(page, 'Import').click();
    await expect(button(page, 'Key of bo@example.org: found')).toBeVisible();

    team.put('keys/bo.asc', gpg.exportPublicKey(theirs));
    await returnTo(page);
    await button(page, 'Key of bo@example.org: changed').click();
    await button(page, 'Accept').click();
    await expect(button(page, 'Key of bo@example.org: team')).toBeVisible();

    await button(page, 'Send').click();
    await button(page, 'Make a key').click();
    for (const name of ['Passphrase', 'Type it again'])
      await field(page, name).fill('seven green lanterns');
    await button(page, 'Make key').click();
    const [{ raw }] = await caught(relay);
    const [armour] = /-----BEGIN PGP MESSAGE[^]*END PGP MESSAGE-----/.exec(raw.toString());
    gpg.run(['--yes', '--delete-secret-keys', ana, mine]);
    expect(gpg.run(['--decrypt'], armour).toString()).toContain('Under seal');

    await goTo(page, 'Keys');
    await expect(await menuOf(page, 'ana@example.org')).toContainText(['Copy to my keys']);
    await expect(page.getByRole('menuitem', { name: 'Delete' })).toHaveCount(0);
    team.remove('keys');
    await returnTo(page);
    await expect(main(page)).not.toContainText('Team');
    await expect(main(page)).toContainText('Old <bo@example.org>');
  } finally {
    gpg.stop();
  }
});

test('an address that was only sent from gives way to the team’s identity', async ({
  page,
  relay,
  team,
}) => {
  await open(page, relay);
  await write(page);
  await button(page, 'Send').click();
  await caught(relay);
  await goTo(page, 'Identities');
  await expect(button(page, 'Actions for ada@example.org')).toBeVisible();
  team.put('identities.json', {
    identities: [{ name: 'Ada at work', address: 'ada@example.org' }],
  });
  await returnTo(page);
  await expect(row(page, /^Ada at work Team/)).toBeVisible();
  await expect(button(page, 'Actions for ada@example.org')).toHaveCount(1);
});

test('a forbidden identity is not offered, and an unknown server is the administrator’s to mend', async ({
  page,
  launchRelay,
  team,
}) => {
  const smtp = await startScriptedSmtp();
  team.put('identities.json', {
    identities: [{ address: 'board@example.org' }, { ...SUPPORT, server: 'notice', default: true }],
  });
  const relay = await launchRelay({
    SEALWAX_TEAM_DIR: team.folder,
    SEALWAX_SMTP_URL: smtp.url,
    SEALWAX_AUTH: 'token',
    SEALWAX_TOKEN: 'team',
    SEALWAX_POLICY: JSON.stringify([{ users: '*', from: SUPPORT.address }]),
  });
  try {
    await open(page, { url: `${relay.url}/#token=team` });
    await field(page, 'Subject').fill('Hello');
    await expect(main(page)).toContainText('ask your administrator');
    await goTo(page, 'Identities');
    await page.getByText('One team file could not be read in full').click();
    await expect(main(page)).toContainText('Identity 2: “server” is “notice”');
    await expect(main(page).getByRole('button', { name: /^Actions for/ })).toHaveCount(1);
  } finally {
    await smtp.stop();
  }
});
