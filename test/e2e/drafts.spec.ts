import PostalMime from 'postal-mime';
import { attach, bodyLines, button, caught, expect, field, goTo, test, write } from './fixtures';

test('recipients, text and file are back after a reload, and after the tab is closed', async ({
  app,
  context,
  relay,
}) => {
  await attach(app, 'plan.txt', 'Sow in May.');
  await write(app, { Message: 'one\ntwo' });
  await app.reload();
  await expect(field(app, 'Message')).toHaveText('onetwo');
  await app.close();

  const page = await context.newPage();
  await page.goto(relay.url);
  await expect(field(page, 'Subject')).toHaveValue('Lunch');
  await expect(bodyLines(page)).toHaveText(['one', 'two']);
  await button(page, 'Send').click();
  const [message] = await caught(relay);
  const mail = await PostalMime.parse(message.raw);
  expect(message.to).toEqual(['ana@example.org']);
  expect(Buffer.from(mail.attachments[0].content).toString()).toBe('Sow in May.');
});

test('two tabs keep their own drafts, and one that cannot reach the relay is queued', async ({
  app,
  context,
  relay,
}) => {
  await write(app, { Subject: 'one' });
  const other = await context.newPage();
  await other.goto(relay.url);
  await expect(field(other, 'Subject')).toHaveValue('');
  await write(other, { Subject: 'two' });
  await goTo(other, 'Outbox');
  await expect(other.getByText('Nothing is waiting')).toBeVisible();
  await relay.stop();

  await button(app, 'Send').click();
  await expect(app.getByText('Queued, not sent yet')).toBeVisible();
  await expect(other.getByRole('main')).toContainText('one');
  await other.goBack();
  await expect(field(other, 'Subject')).toHaveValue('two');
});

test('New puts the draft away in Drafts, where it can be opened, discarded and brought back', async ({
  app,
  relay,
}) => {
  await write(app);
  await attach(app, 'plan.txt', 'Sow in May.');
  await goTo(app, 'New');
  await expect(field(app, 'Subject')).toHaveValue('');
  await expect(field(app, 'From')).toHaveValue('Ada Tester <ada@example.org>');
  await goTo(app, 'Drafts');
  await app.getByRole('button', { name: /^Lunch/ }).click();
  await expect(field(app, 'Message')).toHaveText('Noon?');
  await goTo(app, 'Drafts');
  await button(app, 'Discard “Lunch”').click();
  await expect(app.getByText('No drafts')).toBeVisible();
  await button(app, 'Undo').click();
  await expect(field(app, 'Message')).toHaveText('Noon?');
  await button(app, 'Send').click();
  expect((await caught(relay))[0].raw.toString()).toContain(btoa('Sow in May.'));
});
