import { freePort } from '../support/loopback';
import { startScriptedSmtp } from '../support/scripted-smtp';
import { storedText } from '../support/stored-text';
import {
  attach,
  button,
  caught,
  chooseFromMore,
  downloaded,
  expect,
  field,
  goTo,
  listItems,
  makeOwnKey,
  setSettings,
  test,
  write,
} from './fixtures';

const downloadedText = async (page, action) => String(await downloaded(page, action));

test('a full store is said at once, and the draft can still be downloaded and sent', async ({
  app,
  relay,
}) => {
  await app.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await field(app, 'Message').fill('Precious');
  await expect(app.getByRole('alert')).toContainText('storage is full');
  expect(await downloadedText(app, () => button(app, 'Download the draft').click())).toContain(
    'Precious',
  );
  await write(app);
  await attach(app, 'plan.txt', 'Sow in May.');
  await button(app, 'Send').click();
  expect((await caught(relay))[0].raw.toString()).toContain('plan.txt');
  await expect(field(app, 'Subject')).toHaveValue('');
});

test('with all storage blocked the app starts, says so and sends', async ({ page, relay }) => {
  await page.addInitScript(() => {
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException('', 'SecurityError');
        },
      });
    }
  });
  await page.goto(relay.url);
  await expect(page.getByText('does not let this site store').first()).toBeVisible();
  await write(page);
  await button(page, 'Send').click();
  await caught(relay);
});

test('Sent is searched, filed by Fcc and exported, here without attachments', async ({ app }) => {
  await setSettings(app, { keepSentAttachments: false });
  await write(app, { Message: 'Crème brûlée' });
  await attach(app, 'plan.txt', 'Sow in May.');
  await chooseFromMore(app, 'Fcc');
  await field(app, 'Fcc').fill('Garden');
  await button(app, 'Send').click();
  await expect(field(app, 'Subject')).toHaveValue('');
  await write(app, { Subject: 'Other' });
  await button(app, 'Send').click();
  await expect(field(app, 'Subject')).toHaveValue('');
  await goTo(app, 'Sent');
  await expect(listItems(app)).toHaveCount(2);
  await field(app, 'Search sent mail').fill('BRULEE');
  await expect(listItems(app)).toHaveText([/Lunch/]);
  await field(app, 'Search sent mail').fill('');
  await button(app, 'Garden').click();
  await expect(listItems(app)).toHaveText([/Lunch/]);
  const mbox = await downloadedText(app, () => button(app, 'Export as mbox').click());
  expect(mbox).toMatch(/^From ada@example.org [^]*Left out of this copy: plan.txt/);
  expect(mbox).not.toMatch(/filename=|Other|Garden/);
});

test('each user sees only their own drafts, and signing out can erase them', async ({
  page,
  launchRelay,
}) => {
  const smtp = await startScriptedSmtp({
    accounts: { 'ada@example.org': 'one', 'bo@example.org': 'two' },
  });
  async function signIn(name, password) {
    await field(page, 'User name').fill(name);
    await field(page, 'Password').fill(password);
    await button(page, 'Sign in').click();
    await expect(field(page, 'From')).toHaveValue(name);
  }
  try {
    await page.goto((await launchRelay({ SEALWAX_SMTP_URL: smtp.url })).url);
    await signIn('ada@example.org', 'one');
    await field(page, 'Subject').fill('MARK-ada');
    await goTo(page, 'Sign out');
    await page.getByRole('dialog').getByRole('button', { name: 'Sign out' }).click();
    await signIn('bo@example.org', 'two');
    await expect(field(page, 'Subject')).toHaveValue('');
    await field(page, 'Subject').fill('MARK-bo');
    await goTo(page, 'Sign out');
    await page.getByLabel('Erase them').check();
    await button(page, 'Erase and sign out').click();
    await signIn('ada@example.org', 'one');
    await expect(field(page, 'Subject')).toHaveValue('MARK-ada');
    expect(await storedText(page)).not.toContain('MARK-bo');
  } finally {
    await smtp.stop();
  }
});

test('a new user is asked once whether to bring along what was tried under the catcher', async ({
  page,
  launchRelay,
}) => {
  test.slow();
  const SEALWAX_PORT = String(await freePort());
  const trial = await launchRelay({ SEALWAX_PORT });
  await page.goto(trial.url);
  await write(page, { Subject: 'Waiting' });
  await setSettings(page, { undoSeconds: 120 });
  await button(page, 'Sign').click();
  await button(page, 'Send').click();
  await makeOwnKey(page);
  await expect(button(page, 'Undo')).toBeVisible();
  await expect(button(page, 'Download backup')).toBeVisible();
  await write(page, { Subject: 'Half written' });
  await attach(page, 'notes.txt', 'notes');
  await expect.poll(() => storedText(page)).toContain('notes.txt');
  await page.goto('about:blank');
  await trial.stop();

  const smtp = await startScriptedSmtp({ accounts: { ada: 'one', bo: 'one' } });
  async function signIn(name) {
    await field(page, 'User name').fill(name);
    await field(page, 'Password').fill('one');
    await button(page, 'Sign in').click();
  }
  try {
    await page.goto((await launchRelay({ SEALWAX_PORT, SEALWAX_SMTP_URL: smtp.url })).url);
    await signIn('bo');
    await button(page, 'Start empty').click();
    await goTo(page, 'Drafts');
    await expect(page.getByText('No drafts')).toBeVisible();
    // A second offer would stand in the way of signing out.
    await page.reload({ waitUntil: 'networkidle' });
    await goTo(page, 'Sign out');
    await page.getByRole('dialog').getByRole('button', { name: 'Sign out' }).click();

    await signIn('ada');
    await expect(page.getByRole('dialog')).toContainText('keys, drafts and unsent mail');
    await button(page, 'Bring it along').click();
    await goTo(page, 'Keys');
    await expect(page.getByRole('main')).toContainText('ada@example.org');
    await goTo(page, 'Drafts');
    await expect(listItems(page)).toHaveText([/Half written/, /Waiting/]);
    await page.getByRole('button', { name: /^Half written/ }).click();
    await expect(page.getByRole('list', { name: 'Attachments' })).toContainText('notes.txt');
    expect(smtp.messages).toEqual([]);
  } finally {
    await smtp.stop();
  }
});
