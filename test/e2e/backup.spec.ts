import { attach, button, expect, field, goTo, test, write } from './fixtures';

test('a backup brings a draft and its file into a new profile', async ({ app, browser, relay }) => {
  await write(app);
  await attach(app, 'plan.txt', 'Sow in May.');
  await goTo(app, 'Settings');
  await button(app, 'Back up everything').click();
  for (const name of ['Passphrase', 'Type it again']) await field(app, name).fill('long enough');
  const download = app.waitForEvent('download');
  await button(app, 'Download').click();

  const page = await browser.newPage();
  await page.goto(relay.url);
  await goTo(page, 'Settings');
  await field(page, 'Backup file').setInputFiles(await (await download).path());
  await field(page, 'Passphrase').fill('long enough');
  await button(page, 'Restore').click();
  await goTo(page, 'Drafts');
  await page.getByText('Lunch').first().click();
  await expect(page.getByRole('list', { name: 'Attachments' })).toContainText('plan.txt');
  await page.close();
});
