import PostalMime from 'postal-mime';
import {
  attach,
  backToSheet,
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  goTo,
  openMessage,
  SIZES,
  test,
  write,
} from './fixtures';

const ME = 'Ada Tester <ada@example.org>';
const ORDER = `From: Bob Builder <bob@example.com>\r\nTo: ${ME}\r\nSubject: Order\r\n\r\nWhere is it?\r\n`;

async function makeTemplate(page, name, source) {
  await goTo(page, 'Templates');
  await button(page, 'New template').click();
  await expect(page.getByRole('dialog', { name: 'New template' })).toBeVisible();
  await field(page, 'Name').fill(name);
  await field(page, 'Template').fill(source);
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

for (const [size, options] of Object.entries(SIZES)) {
  test.describe(size, () => {
    test.use(options);

    test('reply with a template that asks, attaches and sets a header', async ({ app, relay }) => {
      await field(app, 'From').fill(ME);
      await makeTemplate(
        app,
        'Shipped',
        '$(header:X-Parcel?$(ask:Parcel number))$(attach:Terms.txt)Dear $(original:firstname),\n$quote\nIt is parcel $(ask:Parcel number).',
      );
      const chooser = app.waitForEvent('filechooser');
      await button(app, 'Add files').click();
      await (
        await chooser
      ).setFiles({ name: 'terms.txt', mimeType: 'text/plain', buffer: Buffer.from('No refunds.') });
      await expect(app.getByRole('region', { name: 'Library' })).toContainText('terms.txt');
      await button(app, 'Delete terms.txt').click();
      await expect(app.getByRole('dialog')).toContainText('“Shipped” cannot be used');
      await app.keyboard.press('Escape');

      await openMessage(app, ORDER);
      await button(app, 'Reply').click();
      await button(app, 'Shipped').click();
      await field(app, 'Parcel number').fill('42 $date');
      await button(app, 'OK').click();
      await expect(field(app, 'Message')).toContainText('It is parcel');
      await button(app, 'Send').click();

      const sent = await PostalMime.parse((await caught(relay))[0].raw);
      expect(sent.text).toMatch(/^Dear Bob,\n> Where is it\?\n+It is parcel 42 \$date\.\s*$/);
      expect(sent.headers).toContainEqual(
        expect.objectContaining({ key: 'x-parcel', value: '42 $date' }),
      );
      expect(sent.attachments.map(({ filename }) => filename)).toEqual(['terms.txt']);
      expect(Buffer.from(sent.attachments[0].content).toString().trim()).toBe('No refunds.');
    });
  });
}

test('a greeting takes the first name of the recipient', async ({ app }) => {
  await makeTemplate(app, 'Greeting', 'Hello $(message:firstname)');
  await backToSheet(app);
  await field(app, 'To').fill('Ana Lind <ana@example.org>');
  await button(app, 'Greeting').click();
  await expect(field(app, 'Message')).toHaveText('Hello Ana');
  await expect(app.getByText('Saved', { exact: true })).toBeVisible();
  await app.reload();
  await button(app, 'Remove Ana Lind').click();
  await field(app, 'To').fill('Bob Ray <bob@example.org>');
  await field(app, 'To').press('Enter');
  await expect(field(app, 'Message')).toHaveText('Hello Bob');
});

test('a named template takes the place of the standard reply, and keeps the quotation', async ({
  app,
}) => {
  await makeTemplate(app, 'Thanks', 'Thank you, $(original:firstname).');
  await app.getByRole('button', { name: 'Quotes the original' }).first().click();
  await field(app, 'Template').fill('Hi $(original:firstname),\n$citation');
  await button(app, 'Save').click();
  await openMessage(app, ORDER);
  await button(app, 'Reply').click();
  await expect(field(app, 'Message')).toContainText('Hi Bob,');
  await button(app, 'Thanks').click();
  await expect(field(app, 'Message')).toContainText(/Where is it\?.*Thank you, Bob/);
  await expect(field(app, 'Message')).not.toContainText('Hi Bob,');
});

test('a gap stays visible, is caught on sending, and fills in from a finished address', async ({
  app,
}) => {
  await makeTemplate(app, 'Greeting', 'Hello $(message:firstname)');
  await backToSheet(app);
  await write(app, { To: '', Message: '' });
  await button(app, 'Greeting').click();
  await expect(app.locator('.cm-gap')).toHaveText('⟦first name⟧');

  await field(app, 'To').fill('x1@example.org');
  await button(app, 'Send').click();
  await expect(app.getByRole('dialog')).toContainText('first name');
  await app.keyboard.press('Escape');

  await field(app, 'To').press('Backspace');
  await field(app, 'To').fill('');
  await field(app, 'To').pressSequentially('Ana Lind <ana@example.org>');
  await expect(field(app, 'Message')).toHaveText('Hello ⟦first name⟧');
  await field(app, 'To').press('Enter');
  await expect(field(app, 'Message')).toHaveText('Hello Ana');
});

test('a template that fails or is cancelled changes nothing, and one undo takes it back', async ({
  app,
}) => {
  await makeTemplate(app, 'Broken', '$(header:Subject?Other)$(file:gone.txt)');
  await makeTemplate(app, 'Asking', '$(header:Subject?Other)$(ask:Place)');
  await backToSheet(app);
  await write(app);
  const insert = async (name) => {
    await chooseFromMore(app, 'Insert a template');
    await app.getByRole('dialog').getByRole('button', { name }).click();
  };
  const expectUnchanged = async () => {
    await expect(field(app, 'Subject')).toHaveValue('Lunch');
    await expect(field(app, 'Message')).toHaveText('Noon?');
  };
  await insert('Broken');
  await expect(app.getByText('There is no file “gone.txt”')).toBeVisible();
  await app.clock.setFixedTime(Date.now() + 2000);
  await insert('Asking');
  await button(app, 'Cancel').click();
  await expectUnchanged();
  await goTo(app, 'Drafts');
  await expect(app.getByText('There is no file “gone.txt”')).toBeHidden();
  await backToSheet(app);

  await insert('Asking');
  await field(app, 'Place').fill('Here');
  await button(app, 'OK').click();
  await expect(field(app, 'Subject')).toHaveValue('Other');
  await field(app, 'Message').press('ControlOrMeta+z');
  await expectUnchanged();
});

test('the editor completes, previews and points at errors; a standard template resets', async ({
  app,
}) => {
  await goTo(app, 'Templates');
  await app.getByRole('button', { name: 'Quotes the original' }).first().click();
  const ring = () =>
    app
      .getByRole('dialog')
      .locator('.cm-editor')
      .evaluate((editor) => getComputedStyle(editor).outlineColor);
  await field(app, 'Template').focus();
  const validRing = await ring();
  await field(app, 'Template').fill('Hi $nonsense ');
  await expect.poll(ring).not.toBe(validRing);
  await button(app, 'Save').click();
  await expect(app.locator('.cm-fault')).toHaveText('$nonsense');
  await expect(app.getByRole('dialog')).toContainText('Line 1: There is no variable');

  await app.keyboard.type('$fulln');
  await app.getByRole('option', { name: 'original:fullname' }).click();
  await button(app, 'Insert a variable').click();
  await app.getByRole('menuitem', { name: 'Asks you' }).click();
  await app.keyboard.type('Mood');
  await expect(app.getByRole('region', { name: 'Preview' })).toContainText('Hi Ana Lind[Mood]');
  await button(app, 'Save').click();
  await button(app, 'Reset Reply').click();
  await expect(app.getByText('Quotes the original')).toHaveCount(2);
});

test('a draft saved as a template comes back with its subject and file', async ({ app }) => {
  await write(app, { Subject: 'Prices (new)', Message: 'It is $5.' });
  await attach(app, 'list (2).bin', 'abc');
  await chooseFromMore(app, 'Save as a template');
  await button(app, 'Save').click();
  await expect(app.getByText('Saved in Templates.')).toBeVisible();
  await chooseFromMore(app, 'Finish later');
  await expect(app.getByText('It is $5.', { exact: true })).toBeHidden();
  await backToSheet(app);
  await app.getByRole('group', { name: 'Start from a template' }).getByRole('button').click();
  await expect(field(app, 'Message')).toHaveText('It is $5.');
  await expect(field(app, 'Subject')).toHaveValue('Prices (new)');
  await expect(app.getByRole('list', { name: 'Attachments' })).toContainText('list (2).bin');
});
