import { randomBytes } from 'node:crypto';
import PostalMime from 'postal-mime';
import { GnuPG } from '../support/gnupg';
import { POSTFIX_NOT_RUN, startPostfix } from '../support/postfix';
import {
  attach,
  button,
  caught,
  expect,
  field,
  goTo,
  makeOwnKey,
  SIZES,
  test,
  write,
} from './fixtures';

const TEXT = 'Grüße  \nFrom here on\n.\nThe end';
const FILE = randomBytes(70_000);

/** Writes, attaches, makes a key when asked for one, and sends. Gives the public key. */
async function sendSigned(page) {
  await write(page, { To: 'Zoë <zoe@bücher.example>', Subject: 'Grüße 🌻', Message: TEXT });
  await expect(page.getByText('zoe@xn--bcher-kva.example')).toBeVisible();
  await attach(page, 'Übersicht.bin', FILE);
  await button(page, 'Sign').click();
  await button(page, 'Send').click();
  await makeOwnKey(page);
  await expect(page.getByText(/Sent to zoe@/)).toBeVisible();
  await expect(field(page, 'Subject')).toHaveValue('');

  await goTo(page, 'Sent');
  await expect(page.getByRole('main')).toContainText('Grüße 🌻');
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const [{ name }] = await indexedDB.databases();
    const database = await result(indexedDB.open(name));
    const [key] = await result(database.transaction('keys').objectStore('keys').getAll());
    return key.publicArmor;
  });
}

async function expectVerified(raw, publicKey) {
  const gpg = new GnuPG();
  try {
    gpg.importKey(publicKey);
    expect(gpg.verifyMessage(raw)).toMatchObject({ valid: true });
    const changed = Buffer.from(raw);
    changed[raw.indexOf('The end')] ^= 1;
    expect(gpg.verifyMessage(changed)).toMatchObject({ valid: false });
  } finally {
    gpg.stop();
  }
  const mail = await PostalMime.parse(raw);
  expect(mail.subject).toBe('Grüße 🌻');
  expect(mail.to).toEqual([{ name: 'Zoë', address: 'zoe@xn--bcher-kva.example' }]);
  expect(mail.attachments[0].filename).toBe('Übersicht.bin');
  expect(Buffer.from(mail.attachments[0].content).equals(FILE)).toBe(true);
}

for (const [size, options] of Object.entries(SIZES)) {
  test.describe(size, () => {
    test.use(options);

    test('a signed message with a file reaches the server and GnuPG verifies it', async ({
      app,
      relay,
    }) => {
      const publicKey = await sendSigned(app);
      const [message] = await caught(relay);
      expect(message.to).toEqual(['zoe@xn--bcher-kva.example']);
      await expectVerified(message.raw, publicKey);

      await goTo(app, 'Caught mail');
      await app.getByRole('button', { name: /To zoe@/ }).click();
      await expect(app.getByTestId('source')).toContainText('multipart/signed');
    });
  });
}

test('the same message goes through Postfix with STARTTLS and AUTH', async ({
  page,
  launchRelay,
}) => {
  test.skip(POSTFIX_NOT_RUN !== null, POSTFIX_NOT_RUN);
  const postfix = await startPostfix();
  try {
    const relay = await launchRelay({
      SEALWAX_SMTP_URL: postfix.url,
      NODE_EXTRA_CA_CERTS: postfix.caFile,
    });
    await page.goto(relay.url);
    await field(page, 'User name').fill(postfix.username);
    await field(page, 'Password').fill(postfix.password);
    await button(page, 'Sign in').click();
    await expect(field(page, 'From')).toHaveValue(postfix.username);
    const publicKey = await sendSigned(page);
    await expectVerified(await postfix.nextMessage(), publicKey);
  } finally {
    await postfix.stop();
  }
});
