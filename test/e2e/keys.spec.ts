import { button, caught, downloaded, expect, field, goTo, SIZES, test, write } from './fixtures';

const passphrase = 'red wax on paper';

async function choosePassphrase(page, repeated = passphrase) {
  await field(page, 'Passphrase').fill(passphrase);
  await field(page, 'Type it again').fill(repeated);
  await field(page, 'Type it again').press('Enter');
}

async function chooseAction(page, name) {
  await page.getByRole('button', { name: /^Actions for/ }).click();
  await page.getByRole('menuitem', { name }).click();
}

function downloadFrom(page, action) {
  return downloaded(page, () => chooseAction(page, action));
}

async function sendSigned(page) {
  await write(page);
  await button(page, 'Sign').click();
  await button(page, 'Send').click();
}

async function pasteKey(page, key) {
  await field(page, 'Or paste it').fill(key.toString());
  await button(page, 'Import').click();
}

for (const [size, options] of Object.entries(SIZES)) {
  test.describe(size, () => {
    test.use(options);

    test('a key is made, backed up, locked and deleted', async ({ app, gpg }) => {
      await goTo(app, 'Keys');
      await button(app, 'Make a key').click();
      await field(app, 'Name').fill('Zoë');
      await field(app, 'Address').fill('zoe@bücher.example');
      await choosePassphrase(app, 'something else');
      await expect(field(app, 'Type it again')).toHaveJSProperty(
        'validationMessage',
        'The two passphrases differ.',
      );
      await choosePassphrase(app);
      await expect(app.getByText('Unlocked', { exact: true })).toBeVisible();

      gpg.importKey(await downloadFrom(app, 'Export public key'));
      expect(gpg.run(['--list-keys']).toString()).toContain('zoe@xn--bcher-kva.example');
      expect(gpg.run(['--list-secret-keys'])).toHaveLength(0);
      gpg.importKey(await downloadFrom(app, 'Download backup'), passphrase);
      expect(() => gpg.run(['--passphrase', '', '--sign'], 'text')).toThrow(/passphrase/i);
      expect(gpg.run(['--passphrase', passphrase, '--sign'], 'text')).not.toHaveLength(0);

      await button(app, 'Lock now').click();
      await expect(app.getByText('Locked', { exact: true })).toBeVisible();
      await chooseAction(app, 'Delete');
      await button(app, 'Delete key').click();
      await expect(app.getByText('No keys yet')).toBeVisible();
    });
  });
}

test('a first signed send imports the key and asks for its passphrase', async ({
  app,
  relay,
  gpg,
}) => {
  const fingerprint = gpg.makeKey('Ada <ADA@example.org>', { passphrase });
  await sendSigned(app);
  await button(app, 'Import a key').click();
  await pasteKey(app, gpg.exportPublicKey(fingerprint));
  await expect(app.getByRole('dialog')).toContainText('only its public key');
  await button(app, 'Import a key').click();
  const buffer = gpg.exportSecretKey(fingerprint, { passphrase, armor: false });
  await field(app, 'Key file').setInputFiles({ name: 'ada.gpg', mimeType: '', buffer });
  await button(app, 'Import').click();

  await field(app, 'Passphrase').fill('a wrong one');
  await button(app, 'Unlock').click();
  await expect(app.getByRole('alert')).toContainText('passphrase is wrong');
  await expect(field(app, 'Passphrase')).toBeFocused();
  await field(app, 'Passphrase').fill(passphrase);
  await button(app, 'Unlock').click();
  const [{ raw }] = await caught(relay);
  expect(gpg.verifyMessage(raw)).toMatchObject({ valid: true, fingerprint });
});

test('a bare key is protected, signs at once, and locks when its time is up', async ({
  app,
  relay,
  gpg,
}) => {
  await sendSigned(app);
  await button(app, 'Import a key').click();
  await pasteKey(app, gpg.exportSecretKey(gpg.makeKey('ada@example.org')));
  await expect(field(app, 'Passphrase')).toBeFocused();
  await choosePassphrase(app);
  const [{ raw }] = await caught(relay);
  expect(gpg.verifyMessage(raw).valid).toBe(true);
  await expect(field(app, 'Subject')).toHaveValue('');

  await app.workers()[0].evaluate(() => {
    const { now } = Date;
    Date.now = () => now() + 15 * 60_000;
  });
  await sendSigned(app);
  await expect(app.getByRole('dialog', { name: 'Unlock your key' })).toBeVisible();
  await button(app, 'Cancel').click();
  await expect(field(app, 'Subject')).toHaveValue('Lunch');
  await caught(relay, 1);
});

test('locking in one tab locks the others', async ({ app, context }) => {
  await goTo(app, 'Keys');
  await button(app, 'Make a key').click();
  await field(app, 'Address').fill('ada@example.org');
  await choosePassphrase(app);
  await expect(app.getByText('Unlocked', { exact: true })).toBeVisible();
  const other = await context.newPage();
  await other.goto(app.url());
  await button(other, 'Lock now').click();
  await expect(app.getByText('Locked', { exact: true })).toBeVisible();
});

test('a key is renewed, given a new passphrase and revoked', async ({ app, gpg }) => {
  const fingerprint = gpg.makeKey('ada@example.org', {
    passphrase,
    at: '20200101T000000',
    expires: '1d',
  });
  await goTo(app, 'Keys');
  await button(app, 'Import a key').click();
  await pasteKey(app, gpg.exportSecretKey(fingerprint, { passphrase }));
  await expect(app.getByText('Expired 2020-01-02')).toBeVisible();

  await chooseAction(app, 'Renew');
  await field(app, 'Passphrase').fill(passphrase);
  await button(app, 'Renew').click();
  await expect(app.getByText(/^Expires \d/)).toBeVisible();

  await chooseAction(app, 'Change passphrase');
  await field(app, 'Current passphrase').fill(passphrase);
  await field(app, 'New passphrase').fill('blue wax on card');
  await field(app, 'Type it again').fill('blue wax on card');
  await button(app, 'Change').click();

  await chooseAction(app, 'Revoke');
  await field(app, 'Passphrase').fill('blue wax on card');
  await button(app, 'Revoke key').click();
  await expect(app.getByText('Revoked', { exact: true })).toBeVisible();
});

test('a second key for an address waits until it is compared and accepted', async ({
  app,
  gpg,
}) => {
  const [old, next] = ['Ana <ana@example.org>', 'Ana B <ana@example.org>'].map((id) =>
    gpg.makeKey(id),
  );
  await goTo(app, 'Keys');
  for (const fingerprint of [old, next]) {
    await button(app, 'Import a key').click();
    await pasteKey(app, gpg.exportPublicKey(fingerprint));
    if (fingerprint === old) await expect(app.getByText('Not verified')).toBeVisible();
  }
  await button(app, 'Review').click();
  await field(app, 'Compare the fingerprint').fill(old);
  await expect(button(app, 'Accept as verified')).toBeDisabled();
  await field(app, 'Compare the fingerprint').fill(next.toLowerCase().replace(/.{4}/g, '$& '));
  await button(app, 'Accept as verified').click();
  await button(app, 'Done').click();
  await expect(app.getByRole('listitem').filter({ hasText: 'Ana B' })).toContainText('Verified');
  await expect(app.getByText('Replaced', { exact: true })).toBeVisible();
});
