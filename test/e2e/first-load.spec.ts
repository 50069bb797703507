import { expect, field, test } from './fixtures';

const BUDGET_BYTES = 140_000;

test('one can write with only the files that the page names, and they fit the budget', async ({
  page,
  relay,
}) => {
  const html = await (await fetch(relay.url)).text();
  const sizes = [];
  page.on('requestfinished', (request) =>
    sizes.push(request.sizes().then((size) => size.responseBodySize + size.responseHeadersSize)),
  );
  // Whatever else is asked for never arrives.
  await page.route(
    ({ pathname }) => pathname.startsWith('/assets/') && !html.includes(pathname),
    () => {},
  );
  await page.goto(relay.url);
  await field(page, 'Message').click();
  await page.keyboard.type('One\nTwoo');
  await page.keyboard.press('Backspace');
  await expect(field(page, 'Message').locator('.cm-line')).toHaveText(['One', 'Two']);

  const total = (await Promise.all(sizes)).reduce((sum, size) => sum + size, 0);
  expect(total).toBeGreaterThan(BUDGET_BYTES / 2);
  expect(total).toBeLessThanOrEqual(BUDGET_BYTES);
});
