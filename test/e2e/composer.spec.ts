import { readFile } from 'node:fs/promises';
import PostalMime from 'postal-mime';
import {
  attach,
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  test,
  transfer,
  write,
} from './fixtures';

const chips = (page) => page.getByRole('main').getByRole('listitem');

test('a pasted list becomes chips, and what cannot be read stays and stops the send', async ({
  app,
  relay,
}) => {
  await write(app, { To: '' });
  const text = 'Lind, Ana <ana@example.org>; bo@example.org\r\ncy@example.org\toops';
  await transfer(field(app, 'To'), 'paste', { text });
  await expect(chips(app)).toHaveText([/Lind, Ana/, /bo@/, /cy@/, /oops/]);
  await button(app, 'Send').click();
  await expect(app.getByRole('alert')).toContainText('oops');
  await button(app, 'Remove oops').click();
  await button(app, 'Send').click();
  const [message] = await caught(relay);
  expect(message.to).toEqual(['ana@example.org', 'bo@example.org', 'cy@example.org']);
});

test('a typed comma ends an address but not a name', async ({ app }) => {
  await field(app, 'To').pressSequentially('Lind, Ana <ana@example.org>, bo@example.org;');
  await expect(chips(app)).toHaveText([/Lind, Ana/, /bo@example.org/]);
  await expect(field(app, 'To')).toHaveValue('');
});

test('the Enter that confirms a composition makes no recipient', async ({ app }) => {
  await field(app, 'To').fill('たなか');
  await field(app, 'To').dispatchEvent('keydown', { key: 'Enter', isComposing: true });
  await expect(chips(app)).toHaveCount(0);
  await field(app, 'To').fill('bo@example.org');
  await field(app, 'To').press('Enter');
  await expect(chips(app)).toHaveCount(1);
});

test('the body asks for spelling, autocorrect and capitals', async ({ app }) => {
  await expect(field(app, 'Message')).toHaveAttribute('spellcheck', 'true');
  await expect(field(app, 'Message')).toHaveAttribute('autocorrect', 'on');
  await expect(field(app, 'Message')).toHaveAttribute('autocapitalize', 'sentences');
  await expect(field(app, 'Message')).toHaveText('');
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
  await expect(chips(app)).toHaveCount(2);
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
  const download = app.waitForEvent('download');
  await button(app, 'Save as .eml').click();
  const saved = await readFile(await (await download).path(), 'utf8');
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
