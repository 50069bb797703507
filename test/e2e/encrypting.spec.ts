import PostalMime from 'postal-mime';
import { storedText } from '../support/stored-text';
import {
  asksBeforeLeaving,
  attach,
  button,
  caught,
  downloaded,
  expect,
  field,
  goTo,
  makeOwnKey,
  PASSPHRASE,
  test,
  write,
} from './fixtures';

async function unlock(page, passphrase = PASSPHRASE) {
  await field(page, 'Passphrase').fill(passphrase);
  await button(page, 'Unlock').click();
}

async function giveKey(page, gpg, address) {
  const fingerprint = gpg.makeKey(address, { algorithm: 'future-default', usage: 'default' });
  await button(page, `Key of ${address}: missing`).click();
  await button(page, 'Import or paste').click();
  await field(page, 'Or paste it').fill(gpg.exportPublicKey(fingerprint).toString());
  await button(page, 'Import').click();
  await expect(button(page, `Key of ${address}: found`)).toBeVisible();
}

test('from no key to an encrypted send, with markers only where they belong', async ({
  app,
  gpg,
  relay,
}) => {
  const requests = [];
  app.on('request', (request) => requests.push(request));
  await write(app, { Bcc: 'mark-bcc@example.org', Subject: 'MARK-subject', Message: 'MARK-body' });
  await attach(app, 'MARK-name.txt', 'MARK-content');
  await expect.poll(() => storedText(app)).toContain('MARK-content');
  // Only a GET is sure to have no body: Playwright does not show one that is a Blob.
  expect(requests.filter((request) => request.method() !== 'GET')).toEqual([]);

  await button(app, 'Encrypt').click();
  await expect.poll(() => storedText(app)).not.toMatch(/mark-/i);
  await expect(app.getByText('no passphrase protects this draft')).toBeVisible();
  await button(app, 'Send').click();
  await expect(app.getByRole('alert').first()).toContainText('no key for ana@example.org');

  await giveKey(app, gpg, 'ana@example.org');
  await giveKey(app, gpg, 'mark-bcc@example.org');
  await button(app, 'Preview').click();
  await makeOwnKey(app);
  await expect(app.getByTestId('outside')).toContainText('Subject: [...]');
  await expect(app.getByTestId('outside')).not.toContainText('keydata');
  await expect(app.getByRole('dialog')).toContainText('sent as 2 copies');
  await expect(button(app, 'Save 2 .eml files')).toBeVisible();
  await button(app, 'Send this').click();

  const messages = await caught(relay, 2);
  expect(messages.map(({ to }) => to)).toEqual([['ana@example.org'], ['mark-bcc@example.org']]);
  for (const { raw } of messages) expect(raw.toString()).not.toMatch(/mark-/i);
  const [armour] = /-----BEGIN PGP MESSAGE[^]*END PGP MESSAGE-----/.exec(
    messages[0].raw.toString(),
  );
  const inner = gpg.run(['--decrypt'], armour);
  expect(inner.toString()).not.toContain('mark-bcc');
  expect(await PostalMime.parse(inner)).toMatchObject({
    subject: 'MARK-subject',
    attachments: [{ filename: 'MARK-name.txt' }],
  });

  await expect(field(app, 'Subject')).toHaveValue('');
  expect(await storedText(app)).not.toMatch(/mark-/i);
  const leaks = requests.flatMap((request) =>
    Object.entries({ url: request.url(), body: request.postData(), ...request.headers() }).filter(
      ([, value]) => /mark-/i.test(value),
    ),
  );
  expect(leaks).toEqual([['envelope-to', 'mark-bcc@example.org']]);

  await app.reload();
  await goTo(app, 'Sent');
  await app.getByRole('button', { name: /^Encrypted message/ }).click();
  await unlock(app);
  await expect(app.getByRole('dialog')).toContainText(/MARK-body.*mark-bcc@example.org/s);
});

test('after a reload an encrypted draft needs the right passphrase, and is whole', async ({
  app,
}) => {
  await write(app, { Message: 'MARK-body' });
  await attach(app, 'plan.txt', 'MARK-content');
  await button(app, 'Encrypt').click();
  await button(app, 'Set up my key').click();
  await makeOwnKey(app);
  await expect.poll(() => storedText(app)).not.toMatch(/kind device|MARK-/);

  await app.reload();
  await button(app, 'Unlock it').click();
  await unlock(app, 'not the passphrase');
  await expect(app.getByRole('dialog')).toContainText(/wrong|does not/i);
  await unlock(app);
  await expect(field(app, 'Message')).toHaveText('MARK-body');
  await expect(button(app, 'Encrypt')).toHaveAttribute('aria-pressed', 'true');
  await app.getByRole('button', { name: /^plan.txt/ }).click();
  const saved = await downloaded(app, () => button(app, 'Download').click());
  expect(saved.toString()).toBe('MARK-content');
});

test('leaving asks first while the last words of an encrypted draft are being sealed', async ({
  app,
}) => {
  await write(app);
  await button(app, 'Encrypt').click();
  await expect.poll(() => storedText(app)).not.toContain('Noon');
  await expect.poll(() => asksBeforeLeaving(app)).toBe(false);
  const asks = await field(app, 'Subject').evaluate((subject) => {
    subject.value = 'Last words';
    subject.dispatchEvent(new InputEvent('input', { bubbles: true }));
    return !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  });
  expect(asks).toBe(true);
});

test('Lock now takes an encrypted draft off the screen', async ({ app }) => {
  await write(app, { Subject: 'MARK-subject' });
  await button(app, 'Encrypt').click();
  await button(app, 'Set up my key').click();
  await makeOwnKey(app);
  await expect.poll(() => storedText(app)).not.toMatch(/kind device|MARK-/);
  await goTo(app, 'Keys');
  await button(app, 'Lock now').click();
  await goTo(app, 'Drafts');
  await expect(app.getByRole('main')).toContainText('Encrypted message');
  await expect(app.getByText('MARK-subject')).toHaveCount(0);
});
