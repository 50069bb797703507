import { GnuPG } from '../support/gnupg';
import { BUDGET, HEAD, pgpEncrypted } from '../support/incoming';
import { button, caught, expect, field, goTo, openMessage, originalPane, test } from './fixtures';

const passphrase = 'red wax on paper';
let gpg, ada, ana, message;

test.beforeAll(() => {
  gpg = new GnuPG();
  const options = { algorithm: 'future-default', usage: 'default' };
  ana = gpg.makeKey('Ana <ana@example.org>', options);
  ada = gpg.makeKey('Ada <ada@example.org>', { ...options, passphrase });
  message = HEAD + pgpEncrypted(gpg.run(['-a', '-u', ana, '-r', ada, '-se'], BUDGET));
});
test.afterAll(() => gpg.stop());

async function importKey(page, key) {
  await goTo(page, 'Keys');
  await page
    .getByRole('button', { name: /^Import/ })
    .first()
    .click();
  await field(page, 'Or paste it').fill(key.toString());
  await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

async function enter(page, text) {
  await field(page, 'Passphrase').fill(text);
  await field(page, 'Passphrase').press('Enter');
}

test('an encrypted message is unlocked, read and answered encrypted', async ({ app, relay }) => {
  await importKey(app, gpg.exportSecretKey(ada, { passphrase }));
  await importKey(app, gpg.exportPublicKey(ana));
  await openMessage(app, message);
  await expect(field(app, 'Passphrase')).toBeVisible();
  await button(app, 'Cancel').click();
  const pane = originalPane(app);
  await expect(pane).toContainText('the key for it is locked');
  await pane.getByRole('button', { name: 'Unlock' }).click();
  await enter(app, 'not the one');
  await expect(app.getByRole('dialog')).toContainText('passphrase is wrong');
  await enter(app, passphrase);
  await expect(pane.getByRole('heading')).toHaveText('Budget');
  await expect(pane).toContainText('Signed by ana@example.org, the sender');

  await button(app, 'Reply').click();
  await expect(field(app, 'Subject')).toHaveValue('Re: Budget');
  await expect(button(app, 'Encrypt')).toHaveAttribute('aria-pressed', 'true');
  await field(app, 'Message').pressSequentially('Agreed.');
  await button(app, 'Encrypt').click();
  await expect(app.getByText('The original was encrypted, and this message is not')).toBeVisible();
  await button(app, 'Encrypt it').click();
  await button(app, 'Send').click();

  const [{ raw }] = await caught(relay);
  expect(raw.toString()).not.toMatch(/Budget|Agreed|Confidential/);
  const clear = gpg.run(['--passphrase', passphrase, '--decrypt'], raw).toString();
  expect(clear).toMatch(/^Subject: Re: Budget.*^> Gr.*Agreed\./ms);
});

test('a message for a key that is missing says so, and is not quoted', async ({ app }) => {
  await openMessage(app, message);
  await expect(originalPane(app)).toContainText('a key that you do not have');
  await button(app, 'Reply').click();
  await expect(app.getByText('Nothing is quoted.')).toBeVisible();
  await expect(field(app, 'Message')).not.toContainText('PGP');
});
