import {
  attach,
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  goTo,
  openMessage,
  PASSPHRASE,
  scriptedTest,
  setSettings,
  SIZES,
  test,
  write,
} from './fixtures';
import { screenFaults } from './screen-faults';

const LONG = 'a.rather.long.address.that.cannot.break@departments.example.org';
const ORIGINAL = `From: Bob <${LONG}>\r\nTo: ada@example.org\r\nSubject: Plans\r\nMessage-ID: <1@example.org>\r\n\r\n> > Where?\r\n> Here.\r\nSee https://example.org/${LONG}\r\n-- \r\nBob\r\n`;
const NARROW = { ...SIZES.phone, viewport: { width: 320, height: 640 } };
const dialog = (page) => page.getByRole('dialog').last();

const unfoldAll = (part) =>
  part.locator('details').evaluateAll((all) => all.forEach((one) => (one.open = true)));

/** The checks of one page. Faults are gathered, so that a run names them all. */
function inspector(page) {
  async function check(name) {
    expect.soft(await screenFaults(page), name).toEqual([]);
  }
  async function checkDialog(name, fields = {}) {
    await expect(dialog(page)).toBeVisible();
    await unfoldAll(dialog(page));
    for (const [label, value] of Object.entries(fields))
      await field(dialog(page), label).fill(value);
    await check(name);
  }
  async function leaveDialog(name = 'Close') {
    await button(dialog(page), name).first().click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
  }
  async function checkMenu(name) {
    await page.getByRole('button', { name }).first().click();
    await expect(page.getByRole('menuitem').first()).toBeFocused();
    await check(`the menu ${name}`);
    await page.keyboard.press('Escape');
  }
  async function visit(name) {
    await goTo(page, name);
    await expect(page.getByRole('heading', { level: 1, name })).toBeVisible();
  }
  return { check, checkDialog, leaveDialog, checkMenu, visit };
}

for (const [size, options] of Object.entries({ desktop: SIZES.desktop, '320 px': NARROW })) {
  test.describe(size, () => {
    test.use({ ...options, reducedMotion: 'reduce' });
    test.slow();

    test('no screen for writing and sending has a fault, in either theme', async ({ app }) => {
      const { check, checkDialog, leaveDialog, checkMenu, visit } = inspector(app);
      for (const name of ['From', 'To', 'Cc', 'Bcc', 'Subject', 'Message'])
        await expect(app.getByRole('textbox', { name, exact: true })).toHaveCount(1);
      await write(app, { To: `Ana <${LONG}>, not@an@address,`, Message: 'Noon?\n> Or one?' });
      await attach(app, `${LONG}.txt`, 'Sow in May.');
      await button(app, 'Sign').click();
      await check('the sheet');
      await app.getByRole('button', { name: /^Remove not@/ }).click();
      await checkMenu(/^More$/);
      await button(app, 'Send').click();
      await checkDialog('no key yet');
      await button(app, 'Make a key').click();
      await checkDialog('a new key', { Passphrase: PASSPHRASE, 'Type it again': PASSPHRASE });
      await button(app, 'Make key').click();
      await expect(app.getByText(/Sent to/)).toBeVisible();
      await check('a toast');

      await openMessage(app, ORIGINAL);
      await check('the original');
      await button(app, 'Reply').click();
      await expect(field(app, 'Message')).toContainText('Here.');
      await app.keyboard.type('Fine.');
      await check('a reply');
      await button(app, 'Preview').click();
      await expect(button(app, 'Send this')).toBeVisible();
      await checkDialog('the preview');
      await leaveDialog();
      await field(app, 'Message').press('Control+k');
      await checkDialog('the palette');
      await app.keyboard.press('Escape');
      await chooseFromMore(app, 'Keyboard shortcuts');
      await expect(app.getByLabel('Editing keys')).toBeVisible();
      await checkDialog('the shortcuts');
      await leaveDialog();
      await chooseFromMore(app, 'Send later');
      await button(app, 'In an hour').click();
      await checkDialog('send later');
      await leaveDialog();

      await setSettings(app, { queueMail: true });
      await button(app, 'Send').click();
      await expect(field(app, 'Subject')).toHaveValue('');
      await write(app, { Subject: LONG });
      await chooseFromMore(app, 'form and source');
      await expect(field(app, 'Source')).toBeVisible();
      await check('the source view');
      for (const name of ['Drafts', 'Outbox', 'Sent', 'Caught mail']) {
        await visit(name);
        const row = app.getByRole('main').getByRole('listitem').first();
        await expect(row).toBeVisible();
        await check(name);
        if (name === 'Drafts') continue;
        await row.getByRole('button').first().click();
        await checkDialog(`a message in ${name}`);
        await leaveDialog();
      }
      await visit('Keys');
      await checkMenu(/^Actions for/);
      await check('Keys');
      await button(app, 'Ada Tester <ada@example.org>').click();
      await checkDialog('a key');
    });

    scriptedTest(
      'no helper, warning or sign-in has a fault, in either theme',
      async ({ app, smtp, launchRelay }) => {
        const { check, checkDialog, leaveDialog } = inspector(app);
        await write(app, { Subject: '', Message: 'The plan is **attached**.' });
        await chooseFromMore(app, 'Format: Markdown');
        await field(app, 'Message').press('Control+a');
        await expect(app.getByRole('toolbar', { name: 'Selected text' })).toBeVisible();
        await check('the toolbars');
        await button(app, 'Send').click();
        await expect(button(app, 'Keep writing')).toBeVisible();
        await checkDialog('warnings');
        await leaveDialog();
        await field(app, 'Open message').setInputFiles({
          name: 'list.mbox',
          mimeType: 'application/mbox',
          buffer: Buffer.from(`From bob Mon Jan  5 10:00:00 2026\r\n${ORIGINAL}\r\n`.repeat(2)),
        });
        await expect(app.getByRole('listbox', { name: 'Messages' })).toBeVisible();
        await checkDialog('an archive');
        await leaveDialog();

        const { url } = await launchRelay({ SEALWAX_SMTP_URL: smtp.url });
        await app.goto(url);
        await checkDialog('signing in', { 'User name': LONG });
      },
    );

    test('no screen for setting up has a fault, in either theme', async ({ app }) => {
      const { check, checkDialog, leaveDialog, visit } = inspector(app);
      const forms = [
        ['Templates', 'New template', { Name: LONG, Template: 'Dear $(message:firstname),' }],
        ['Contacts', 'Add a contact', { Name: 'Ana Lind', Addresses: LONG }],
        ['Identities', 'Add an identity', { Address: LONG, Signature: 'Ada' }],
        ['Rules', 'Add a rule', { 'Addresses or domains': LONG, Headers: 'X-Desk: 4' }],
        ['Rules', 'Add a script', { JavaScript: 'const commands = {}; // None yet' }],
      ];
      for (const [page, opener, fields] of forms) {
        await visit(page);
        await button(app, opener).first().click();
        await checkDialog(opener, fields);
        await leaveDialog('Save');
        await check(page);
      }
      await goTo(app, 'New');
      await field(app, 'To').pressSequentially('ana');
      await expect(app.getByRole('option')).toBeVisible();
      await check('suggestions');
      await visit('Keys');
      await check('no keys');
      for (const opener of ['Import a key', 'Find a key']) {
        await button(app, opener).first().click();
        await checkDialog(opener);
        await leaveDialog();
      }
      for (const page of ['Open', 'Settings']) {
        await visit(page);
        await unfoldAll(app.getByRole('main'));
        await check(page);
      }
      await button(app, 'Back up everything').click();
      await checkDialog('a backup');
      await leaveDialog();
      if (size === 'desktop') return;
      await button(app, 'Menu').click();
      await checkDialog('the drawer');
    });
  });
}

test('a signed message with a file is sent by keyboard alone', async ({ app, relay }) => {
  const { keyboard } = app;
  async function tabTo(target) {
    await expect(target).toBeVisible();
    for (let presses = 0; presses < 40; presses += 1) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
  }
  async function pressButton(name) {
    await tabTo(button(app, name));
    await keyboard.press('Enter');
  }
  async function typeInto(fields) {
    for (const [name, text] of Object.entries(fields)) {
      await tabTo(field(app, name));
      await keyboard.type(text);
    }
  }
  await typeInto({ From: 'ada@example.org', To: 'bo@example.org', Subject: 'Plan', Message: 'Hi' });
  const chooser = app.waitForEvent('filechooser');
  await pressButton('Attach');
  await (
    await chooser
  ).setFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Sow.') });
  await expect(app.getByRole('list', { name: 'Attachments' })).toContainText('plan.txt');
  await pressButton('Sign');
  await expect(button(app, 'Sign')).toHaveAttribute('aria-pressed', 'true');
  await pressButton('Send');
  await pressButton('Make a key');
  await typeInto({ Passphrase: PASSPHRASE, 'Type it again': PASSPHRASE });
  await keyboard.press('Enter');
  const [{ to, raw }] = await caught(relay);
  expect(to).toEqual(['bo@example.org']);
  expect(String(raw)).toMatch(/multipart\/signed[^]*plan\.txt[^]*BEGIN PGP SIGNATURE/);
  await expect(field(app, 'To')).toBeFocused();
});
