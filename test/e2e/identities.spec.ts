import { GnuPG } from '../support/gnupg';
import {
  bodyLines,
  button,
  caught,
  expect,
  field,
  goTo,
  openMessage,
  test,
  write,
} from './fixtures';

const ORIGINAL =
  'From: ana@example.org\r\nTo: shop@example.org\r\nSubject: Order\r\nMessage-ID: <1@example.org>\r\n\r\nWhere is it?\r\n';
const lines = async (page) => (await bodyLines(page).allTextContents()).join('\n');
const dialog = (page) => page.getByRole('dialog');

async function addIdentity(page, fields, ticked = []) {
  await goTo(page, 'Identities');
  await button(page, 'Add an identity').click();
  await expect(field(dialog(page), 'Address')).toBeVisible();
  for (const summary of await dialog(page).locator('summary').all()) await summary.click();
  for (const [name, value] of Object.entries(fields)) await field(dialog(page), name).fill(value);
  for (const name of ticked) await dialog(page).getByLabel(name).check();
  await button(page, 'Save').click();
  await expect(button(page, `Actions for ${fields.Address}`)).toBeVisible();
}

async function addHomeAndShop(page) {
  await addIdentity(page, { Address: 'ada@example.org', Signature: 'Ada' });
  await addIdentity(
    page,
    {
      Address: 'shop@example.org',
      Signature: 'The Shop',
      Organisation: 'Shop Ltd',
      'Default headers': 'X-Desk: 4',
    },
    ['Bcc to myself'],
  );
  await goTo(page, 'New');
  await expect.poll(() => lines(page)).toBe('\n\n-- \nAda\n');
}

test('another sender swaps signature and headers in one undo step', async ({ app, relay }) => {
  await addHomeAndShop(app);
  await field(app, 'To').fill('ana@example.org');
  await field(app, 'Subject').fill('Order');
  await field(app, 'Subject').press('Enter');
  await app.keyboard.type('Hello');
  await button(app, 'Choose a sender').click();
  await app.getByRole('menuitem', { name: 'shop@example.org' }).click();
  await expect.poll(() => lines(app)).toBe('Hello\n\n-- \nThe Shop\n');
  await expect(field(app, 'Organization')).toHaveValue('Shop Ltd');

  await field(app, 'Message').press('Control+z');
  await expect(field(app, 'From')).toHaveValue('ada@example.org');
  await expect(field(app, 'Organization')).toBeHidden();
  expect(await lines(app)).toBe('Hello\n\n-- \nAda\n');

  await field(app, 'From').fill('Shop <shop@example.org>');
  await field(app, 'From').blur();
  await expect(field(app, 'X-Desk')).toHaveValue('4');
  await button(app, 'Send').click();
  const [{ to, raw }] = await caught(relay);
  expect(to).toEqual(['ana@example.org', 'shop@example.org']);
  expect(String(raw)).toContain('Hello\r\n\r\n-- \r\nThe Shop\r\n');
  expect(String(raw)).not.toMatch(/ada@|Bcc:|X-Sealwax/);
});

test('a draft with only a signature is not kept, even after a reload', async ({ app }) => {
  await addHomeAndShop(app);
  await app.reload();
  await expect.poll(() => lines(app)).toBe('\n\n-- \nAda\n');
  await goTo(app, 'New');
  await goTo(app, 'Drafts');
  await expect(button(app, 'Write a message')).toBeVisible();
});

test('a reply is signed by the identity that was written to', async ({ app }) => {
  await addHomeAndShop(app);
  await openMessage(app, ORIGINAL);
  await button(app, 'Reply').click();
  await expect.poll(() => lines(app)).toMatch(/> Where is it\?\n+-- \nThe Shop\n$/);
  await expect(field(app, 'Organization')).toHaveValue('Shop Ltd');
});

test('what is typed while set-up is loading stays', async ({ app }) => {
  await addIdentity(app, { Address: 'ada@example.org', Signature: 'Ada' });
  const other = await app.context().newPage();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await other.route(/\/set-up-(?!blank)[^/]*\.js/, (route) => held.then(() => route.continue()));
  await other.goto(new URL('/', app.url()).href);
  await field(other, 'Message').pressSequentially('Hel');
  expect(await lines(other)).toBe('Hel');
  release();
  await expect.poll(() => lines(other)).toContain('Ada');
  await other.keyboard.type('lo');
  expect(await lines(other)).toBe('Hello\n\n-- \nAda\n');
});

test('a fault in a folded field is brought into view', async ({ app }) => {
  await goTo(app, 'Identities');
  await button(app, 'Add an identity').click();
  await field(app, 'Address').fill('ada@example.org');
  await app.getByText('More addresses and headers').click();
  await field(app, 'Default headers').fill('oops');
  await app.getByText('More addresses and headers').click();
  await button(app, 'Save').click();
  await expect(field(app, 'Default headers')).toBeFocused();
  await expect(dialog(app)).toContainText('Write “oops” as Name: value.');
});

test('the chosen key signs, though a newer one is unlocked', async ({ app, relay }) => {
  const gpg = new GnuPG();
  const passphrase = 'seven green lanterns';
  async function sendSigned(count) {
    await goTo(app, 'New');
    await expect(button(app, 'Sign')).toHaveAttribute('aria-pressed', 'true');
    await write(app);
    await button(app, 'Send').click();
    await field(app, 'Passphrase').fill(passphrase);
    await button(app, 'Unlock').click();
    return gpg.verifyMessage((await caught(relay, count)).at(-1).raw);
  }
  try {
    const older = gpg.makeKey('Old <ada@example.org>', { passphrase, at: '20200101T000000' });
    const newer = gpg.makeKey('New <ada@example.org>', { passphrase });
    await goTo(app, 'Keys');
    for (const fingerprint of [older, newer]) {
      await button(app, 'Import a key').first().click();
      await field(app, 'Or paste it').fill(
        String(gpg.exportSecretKey(fingerprint, { passphrase })),
      );
      await button(app, 'Import').click();
      await expect(dialog(app)).toBeHidden();
    }
    await addIdentity(app, { Address: 'ada@example.org' }, ['Sign new messages']);
    expect(await sendSigned(1)).toMatchObject({ valid: true, fingerprint: newer });

    await goTo(app, 'Identities');
    await app.getByText('Default · ada@example.org').click();
    await app.getByText('Signing and encryption').click();
    await field(app, 'Key').selectOption(older);
    await button(app, 'Save').click();
    await expect(dialog(app)).toBeHidden();
    expect(await sendSigned(2)).toMatchObject({ valid: true, fingerprint: older });
  } finally {
    gpg.stop();
  }
});

test('standard templates open a message and a reply, above the signature', async ({ app }) => {
  await addHomeAndShop(app);
  await app.evaluate(async () => {
    const opening = indexedDB.open('sealwax');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('templates', 'readwrite');
    for (const [kind, source] of [
      ['new', 'Good day,\n$cursor'],
      ['reply', 'Thanks.\n$quote'],
    ]) {
      transaction
        .objectStore('templates')
        .put({ id: `standard:${kind}`, name: kind, source, standardFor: kind });
    }
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  });
  await goTo(app, 'New');
  await expect.poll(() => lines(app)).toMatch(/^Good day,\n+-- \nAda\n$/);
  await goTo(app, 'Drafts');
  await expect(button(app, 'Write a message')).toBeVisible();

  await openMessage(app, ORIGINAL);
  await button(app, 'Reply').click();
  await expect.poll(() => lines(app)).toMatch(/^Thanks.\n> Where is it\?\n+-- \nThe Shop\n$/);
});

test('the signature in Settings signs for a sender who has none', async ({ app }) => {
  await addIdentity(app, { Address: 'ada@example.org' });
  await addIdentity(app, { Address: 'desk@example.org', Signature: 'The Desk' });
  await goTo(app, 'Settings');
  await app.locator('[name=signature]').fill('Yours');
  await app.locator('[name=signature]').blur();
  await goTo(app, 'New');
  await expect.poll(() => lines(app)).toBe('\n\n-- \nYours\n');
  for (const [from, signature] of [
    ['desk@example.org', 'The Desk'],
    ['stranger@example.org', 'Yours'],
  ]) {
    await field(app, 'From').fill(from);
    await field(app, 'From').blur();
    await expect.poll(() => lines(app)).toBe(`\n\n-- \n${signature}\n`);
  }
  await openMessage(app, ORIGINAL);
  await button(app, 'Reply').click();
  await expect.poll(() => lines(app)).toMatch(/> Where is it\?\n+-- \nYours\n$/);
});
