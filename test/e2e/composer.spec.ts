import PostalMime from 'postal-mime';
import {
  attach,
  button,
  caught,
  chooseFromMore,
  downloaded,
  expect,
  field,
  listItems,
  test,
  transfer,
  write,
} from './fixtures';

function copyFrom(target) {
  return target.evaluate((element) => {
    const clipboardData = new DataTransfer();
    element.dispatchEvent(new ClipboardEvent('copy', { bubbles: true, clipboardData }));
    return clipboardData.getData('text/plain');
  });
}

/** Chromium's own input method, driven as an IME or a phone's keyboard drives it. */
async function inputMethod(page) {
  const session = await page.context().newCDPSession(page);
  const keyDown = (key, windowsVirtualKeyCode) =>
    session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode });
  return {
    keyDown,
    commit: (text) => session.send('Input.insertText', { text }),
    async compose(word) {
      for (let end = 1; end <= word.length; end += 1) {
        await keyDown('Unidentified', 229);
        const caret = { selectionStart: end, selectionEnd: end };
        await session.send('Input.imeSetComposition', { text: word.slice(0, end), ...caret });
      }
    },
  };
}

test('a pasted list becomes chips, and what cannot be read stays and stops the send', async ({
  app,
  relay,
}) => {
  await write(app, { To: '' });
  const text = 'Lind, Ana <ana@example.org>; bo@example.org\r\ncy@example.org\toops';
  await transfer(field(app, 'To'), 'paste', { text });
  await expect(listItems(app)).toHaveText([/Lind, Ana/, /bo@/, /cy@/, /oops/]);
  expect(await copyFrom(field(app, 'To'))).toBe(
    '"Lind, Ana" <ana@example.org>, bo@example.org, cy@example.org, "oops"',
  );
  await button(app, 'Send').click();
  await expect(app.getByRole('alert')).toContainText('oops');
  await button(app, 'Remove oops').click();
  await button(app, 'Send').click();
  const [message] = await caught(relay);
  expect(message.to).toEqual(['ana@example.org', 'bo@example.org', 'cy@example.org']);
});

test('a typed comma ends an address but not a name', async ({ app }) => {
  await field(app, 'To').pressSequentially('Lind, Ana <ana@example.org>, bo@example.org;');
  await expect(listItems(app)).toHaveText([/Lind, Ana/, /bo@example.org/]);
  await expect(field(app, 'To')).toHaveValue('');
});

test('the Enter that confirms a composition makes no recipient, and Android’s makes one', async ({
  app,
  relay,
}) => {
  const keyboard = await inputMethod(app);
  await write(app, { To: '' });
  await field(app, 'To').focus();
  await keyboard.compose('たなか');
  await keyboard.keyDown('Enter', 13);
  await keyboard.commit('たなか');
  // Safari reports that Enter after the composition has ended.
  await keyboard.keyDown('Enter', 229);
  await expect(field(app, 'To')).toHaveValue('たなか');
  await expect(listItems(app)).toHaveCount(0);

  // Android composes every word, and ends the composition just before its Enter.
  await field(app, 'To').fill('');
  await keyboard.compose('bo@example.org');
  await keyboard.commit('bo@example.org');
  await keyboard.keyDown('Enter', 13);
  await expect(listItems(app)).toHaveText([/bo@example.org/]);
  await expect(field(app, 'Subject')).toHaveValue('Lunch');
  await caught(relay, 0);
});

test('the body asks for spelling, autocorrect and capitals, and takes a correction', async ({
  app,
}) => {
  await expect(field(app, 'Message')).toHaveAttribute('spellcheck', 'true');
  await expect(field(app, 'Message')).toHaveAttribute('autocorrect', 'on');
  await expect(field(app, 'Message')).toHaveAttribute('autocapitalize', 'sentences');
  await expect(field(app, 'Message')).toHaveText('');
  const keyboard = await inputMethod(app);
  await field(app, 'Message').focus();
  await keyboard.compose('dont');
  await keyboard.commit('Don’t ');
  await keyboard.compose('go');
  await keyboard.commit('go.');
  await expect(field(app, 'Message')).toHaveText('Don’t go.');
});

test('the last words and a half-committed recipient are what is sent', async ({ app, relay }) => {
  await write(app, { Message: 'I do' });
  await expect(app.getByTestId('save-state')).toHaveText('Saved');
  await app.keyboard.type(' not');
  await field(app, 'To').press('Backspace');
  await field(app, 'To').fill('bo@example.org');
  await app.keyboard.press('Control+Enter');
  const [message] = await caught(relay);
  expect(message.to).toEqual(['bo@example.org']);
  expect((await PostalMime.parse(message.raw)).text.trim()).toBe('I do not');
});

test('files attach by drop and paste, and outlive replacing all of the text', async ({
  app,
  relay,
}) => {
  await transfer(field(app, 'Message'), 'drop', { file: 'dropped.txt' });
  await transfer(field(app, 'Message'), 'paste', { file: 'pasted.png' });
  await expect(listItems(app)).toHaveCount(2);
  await write(app);
  await button(app, 'Send').click();
  const mail = await PostalMime.parse((await caught(relay))[0].raw);
  expect(mail.attachments.map(({ filename }) => filename).sort()).toEqual([
    'dropped.txt',
    'pasted.png',
  ]);
});

test('a pasted MML tag is sent as text', async ({ app, relay }) => {
  const text = '<#part type=text/html>\nhello';
  await write(app, { Message: '' });
  await transfer(field(app, 'Message'), 'paste', { text });
  await button(app, 'Send').click();
  const mail = await PostalMime.parse((await caught(relay))[0].raw);
  expect(mail.text.trim()).toBe(text);
});

test('Preview, the saved file and the wire hold the same bytes, without Bcc', async ({
  app,
  relay,
}) => {
  await write(app, { Bcc: 'hidden@example.org' });
  await attach(app, 'plan.txt', 'Sow in May.');
  await button(app, 'Preview').click();
  await expect(app.getByTestId('source')).toContainText('Subject: Lunch');
  await expect(app.getByRole('dialog').getByRole('listitem').last()).toContainText('plan.txt');
  const shown = await app.getByTestId('source').textContent();
  const saved = String(await downloaded(app, () => button(app, 'Save as .eml').click()));
  await button(app, 'Send').click();
  const [message] = await caught(relay);
  expect([saved, message.raw.toString()]).toEqual([shown, shown]);
  expect(message.to).toContain('hidden@example.org');
  expect(shown).not.toContain('hidden');
});

test('converting domains is one undo step that keeps later edits of other fields', async ({
  app,
}) => {
  await write(app, { From: 'ada@bücher.example' });
  await chooseFromMore(app, /domain/i);
  await expect(field(app, 'From')).toHaveValue('ada@xn--bcher-kva.example');
  await field(app, 'Subject').fill('Dinner');
  await field(app, 'Message').press('Control+z');
  await expect(field(app, 'From')).toHaveValue('ada@bücher.example');
  await expect(field(app, 'Subject')).toHaveValue('Dinner');
  await expect(field(app, 'Message')).toHaveText('Noon?');
});

test('a look-alike domain asks before sending', async ({ app, relay }) => {
  await write(app, { To: 'ana@ex\u0430mple.org' });
  await button(app, 'Send').click();
  await button(app, 'Send anyway').click();
  expect((await caught(relay))[0].to).toEqual(['ana@xn--exmple-4nf.org']);
});

test('OpenPGP is not loaded for unsigned mail', async ({ page, relay }) => {
  const scripts = [];
  page.context().on('response', (response) => {
    if (response.url().endsWith('.js')) scripts.push(response.url());
  });
  await page.goto(relay.url);
  await write(page);
  await button(page, 'Send').click();
  await caught(relay);
  expect(scripts.join()).toContain('mail-worker');
  for (const url of scripts)
    expect(await (await fetch(url)).text(), url).not.toContain('OpenPGP.js');
});
