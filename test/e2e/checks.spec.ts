import {
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  goTo,
  scriptedTest,
  test,
  write,
} from './fixtures';

test('a typo and a forgotten file are put right in the dialog', async ({ app, relay }) => {
  await write(app, { To: 'bo@gmial.com', Message: 'The plan is attached.' });
  await button(app, 'Send').click();
  await button(app.getByRole('dialog'), 'Use gmail.com').click();
  const chooser = app.waitForEvent('filechooser');
  await button(app, 'Attach a file').click();
  await (
    await chooser
  ).setFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('x') });
  await button(app, 'Send now').click();
  const [{ to, raw }] = await caught(relay);
  expect(to).toEqual(['bo@gmail.com']);
  expect(String(raw)).toContain('plan.txt');
});

test('a finding is underlined in both views, and can be turned off', async ({ app }) => {
  await write(app, { Message: 'one t\u200bw two' });
  await expect(app.locator('.cm-fault')).toHaveText(/^t.?w$/);
  await chooseFromMore(app, 'Switch between form and source');
  await expect(field(app, 'Source').locator('.cm-fault')).toHaveText(/^t.?w$/);
  await button(app, 'Turn off this check').click();
  await expect(app.locator('.cm-fault')).toHaveCount(0);
  await goTo(app, 'Settings');
  await expect(field(app, 'Warn of invisible characters')).not.toBeChecked();
});

test('confirmation lists the recipients, and a chosen language is sent', async ({ app, relay }) => {
  await goTo(app, 'Settings');
  await field(app, 'Confirm every send').check();
  await app.goBack();
  await write(app, { Bcc: 'cy@example.org' });
  await chooseFromMore(app, 'Spelling language');
  await app.getByRole('dialog').getByText('Deutsch').click();
  for (const name of ['Subject', 'Message'])
    await expect(field(app, name)).toHaveAttribute('lang', 'de');
  await button(app, 'Send').click();
  await expect(app.getByRole('dialog')).toContainText(/ana@example.org.*Bcc.*cy@example.org/s);
  await button(app, 'Send now').click();
  expect(String((await caught(relay))[0].raw)).toContain('Content-Language: de\r\n');
});

test('the news error leads to its setting', async ({ app }) => {
  await chooseFromMore(app, 'New news article');
  await button(app, 'Set up news posting').click();
  await expect(app.locator('[name=newsGateway]')).toBeFocused();
});

scriptedTest('a warning is not asked again after a refused send', async ({ app, smtp }) => {
  smtp.script.on = { RCPT: () => '550 No such user' };
  await write(app, { Subject: '' });
  await button(app, 'Send').click();
  await button(app, 'Send anyway').click();
  await expect(app.getByRole('dialog')).toContainText('No such user');
  await app.keyboard.press('Escape');
  smtp.script.on = {};
  await button(app, 'Send').click();
  await expect.poll(() => smtp.messages).toHaveLength(1);
});
