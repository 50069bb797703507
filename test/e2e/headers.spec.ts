import { attach, button, expect, field, goTo, test, write, caught } from './fixtures';

async function runFromPalette(page, search, answer) {
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search commands' }).fill(search);
  await page.keyboard.press('Enter');
  if (answer === undefined) return;
  await page.getByRole('dialog').getByLabel('Header name').fill(answer);
  await page.keyboard.press('Enter');
}

test('an added header gets the caret and is sent, and a shown id is made anew', async ({
  app,
  relay,
}) => {
  await write(app);
  await runFromPalette(app, 'add a header', 'My header');
  await expect(app.getByText('cannot be a header’s name')).toBeVisible();
  await runFromPalette(app, 'add a header', 'organization');
  await expect(field(app, 'Organization')).toBeFocused();
  await app.keyboard.type('Garden Club');
  await runFromPalette(app, 'headers that sending adds');
  await expect(field(app, 'Message-ID')).toHaveValue(/^<.+>$/);
  const shown = await field(app, 'Message-ID').inputValue();
  await button(app, 'Send').click();
  const wire = (await caught(relay))[0].raw.toString();
  expect(wire).toContain('Organization: Garden Club\r\n');
  expect(wire).not.toContain(shown);
});

test('a large message is stamped in the worker and arrives in parts', async ({ app, relay }) => {
  await goTo(app, 'Settings');
  await app
    .locator('section', { has: app.getByRole('heading', { name: 'Headers', exact: true }) })
    .last()
    .getByText('More settings')
    .click();
  await app.getByLabel('Split messages larger').fill('20');
  await app.getByLabel('Add a proof of work').check();
  await goTo(app, 'New');
  await write(app);
  await attach(app, 'data.bin', 'x'.repeat(35_000));
  await button(app, 'Send').click();
  const parts = (await caught(relay, 3)).map(({ raw }) => raw.toString());
  expect(parts.filter((part) => part.includes('message/partial'))).toHaveLength(3);
  expect(parts.join()).toMatch(/^X-Hashcash: 1:20:/m);
});
