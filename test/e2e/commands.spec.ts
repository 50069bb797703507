import PostalMime from 'postal-mime';
import {
  attach,
  bodyLines,
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  SIZES,
  test,
  write,
} from './fixtures';

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function chooseKeymap(page, name) {
  await chooseFromMore(page, 'Keyboard shortcuts');
  await page.getByLabel('Editing keys').selectOption(name);
  await expect(page.getByRole('dialog')).toContainText('Browsers keep Ctrl+T, N and W');
  await button(page, 'Close').click();
}

test('the palette runs a command that asks for a value, as one undo step', async ({ app }) => {
  await write(app);
  await press(app, 'Control+k');
  await app.getByRole('combobox', { name: 'Search commands' }).fill('change subject');
  await press(app, 'Enter');
  await app.getByRole('dialog').getByRole('textbox').fill('Dinner');
  await press(app, 'Enter');
  await expect(field(app, 'Subject')).toHaveValue('Dinner (was: Lunch)');
  await field(app, 'Message').press('Control+z');
  await expect(field(app, 'Subject')).toHaveValue('Lunch');
});

test('Emacs keys kill, yank, reach headers and send', async ({ app, relay }) => {
  await write(app, { Message: 'one two' });
  await chooseKeymap(app, 'Emacs');
  await expect(async () => {
    await press(app, 'Control+g', 'Control+c');
    await expect(app.getByText('C-c-')).toBeVisible({ timeout: 500 });
  }).toPass();
  await press(app, 'Control+f', 'T');
  await expect(field(app, 'To')).toBeFocused();
  await press(app, 'Control+c', 'Control+b');
  await expect(field(app, 'Message')).toBeFocused();
  await press(app, 'Control+Space', 'Alt+f', 'Control+x', 'W', 'Control+e', 'Control+y');
  await expect(bodyLines(app)).toHaveText([' twoone']);
  await press(app, 'Control+c', 'Control+c');
  await caught(relay);
});

test('Vim keys edit, and :send sends', async ({ app, relay }) => {
  await write(app, { Message: 'one\ntwo' });
  await chooseKeymap(app, 'Vim');
  await expect(app.getByText('NORMAL')).toBeVisible();
  await field(app, 'Message').pressSequentially('ggdd:send\n');
  expect((await PostalMime.parse((await caught(relay))[0].raw)).text.trim()).toBe('two');
});

test('the source view edits any header, and a faulty line stops the send', async ({
  app,
  relay,
}) => {
  await write(app);
  await attach(app, 'plan.txt', 'Sow in May.');
  await chooseFromMore(app, 'form and source');
  await expect(field(app, 'Source')).toContainText('filename=plan.txt');
  await press(app, 'Control+Home', 'Enter', 'ArrowUp');
  await app.keyboard.type('X-Mood');
  await button(app, 'Send').click();
  await expect(app.getByRole('alert')).toContainText('Line 1 is not a header');
  await field(app, 'Source').focus();
  await app.keyboard.type(': sunny');
  await button(app, 'Back to the form').click();
  await expect(field(app, 'X-Mood')).toHaveValue('sunny');
  await button(app, 'Send').click();
  const { raw } = (await caught(relay))[0];
  expect(raw.toString()).toMatch(/^X-Mood: sunny\r$[^]*plan\.txt/m);
});

test('send and keep writing gives each send its own Message-ID, with the file', async ({
  app,
  relay,
}) => {
  await write(app);
  await attach(app, 'plan.txt', 'Sow in May.');
  await chooseFromMore(app, 'Send and keep');
  await expect(app.getByText(/Sent to/)).toBeVisible();
  await button(app, 'Send').click();
  const [first, second] = await Promise.all(
    (await caught(relay, 2)).map(({ raw }) => PostalMime.parse(raw)),
  );
  expect(second.messageId).not.toBe(first.messageId);
  expect(second.attachments).toHaveLength(1);
});

test.describe('by touch', () => {
  test.use(SIZES.phone);

  test('the selection toolbar and the menus run commands', async ({ app }) => {
    await write(app, { Message: 'a long passage' });
    await press(app, 'Control+a');
    await app
      .getByRole('toolbar', { name: 'Selected text' })
      .getByRole('button', { name: 'Elide' })
      .tap();
    await expect(field(app, 'Message')).toContainText('[...]');
    await button(app, 'More').tap();
    await app.getByRole('menuitem', { name: 'Headers' }).tap();
    await app
      .getByRole('menuitem', { name: /importan/i })
      .first()
      .tap();
    await expect(field(app, 'Importance')).toHaveValue('high');
  });
});

test('the whole source survives being copied or cut and pasted, and can be typed over', async ({
  app,
}) => {
  await write(app);
  await attach(app, 'a.bin', 'data');
  await field(app, 'Message').press('Control+Shift+u');
  const source = field(app, 'Source');
  await expect(source).toContainText('<#part');
  const before = await source.innerText();
  for (const key of ['Control+c', 'Control+x']) {
    await press(app, 'Control+a', key, 'Control+v');
    await expect.poll(() => source.innerText()).toBe(before);
  }
  await source.fill('Subject: New\n--text follows this line--\nText');
  await expect(source.locator('.cm-line')).toHaveText([
    'Subject: New',
    '--text follows this line--',
    'Text',
  ]);
});

test('with Emacs keys, C-k kills the rest of a field', async ({ app }) => {
  await write(app);
  await chooseKeymap(app, 'Emacs');
  await expect(async () => {
    await press(app, 'Control+g', 'Control+c');
    await expect(app.getByText('C-c-')).toBeVisible({ timeout: 500 });
  }).toPass();
  await press(app, 'Control+g');
  await field(app, 'Subject').press('Home');
  await press(app, 'Control+f', 'Control+k');
  await expect(field(app, 'Subject')).toHaveValue('L');
  await press(app, 'Control+y', 'Control+y');
  await expect(field(app, 'Subject')).toHaveValue('Lunchunch');
});
