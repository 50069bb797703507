import { asksBeforeLeaving, button, caught, expect, field, test, write } from './fixtures';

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

/** Opens the page with the app's script held back, and gives the function that lets it through. */
async function openSlowly(page, url) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route(/assets\/index-.*\.js$/, (route) => released.then(() => route.continue()));
  await page.goto(url, { waitUntil: 'commit' });
  return release;
}

test('what is written while the app loads is kept, and so is the caret', async ({
  page,
  relay,
}) => {
  const release = await openSlowly(page, relay.url);
  await expect(field(page, 'From')).toBeFocused();
  await write(page, { To: '', Bcc: 'bo@example.org', Message: 'One\n<#part filename=a>' });
  await field(page, 'To').pressSequentially('ana@exa');
  expect(await asksBeforeLeaving(page)).toBe(true);
  release();
  await expect(button(page, 'Send')).toBeVisible();
  await page.keyboard.type('mple.org');
  await button(page, 'Send').click();

  const [{ from, to, raw }] = await caught(relay);
  expect([from, ...to]).toEqual(['ada@example.org', 'ana@example.org', 'bo@example.org']);
  expect(String(raw)).toMatch(/^Subject: Lunch\r$[^]*^One\r\n<#part filename=a>\r$/m);
});

test('nothing can be written ahead of a sign-in, which could lose it', async ({
  page,
  launchRelay,
}) => {
  const relay = await launchRelay({ SEALWAX_AUTH: 'token' });
  const release = await openSlowly(page, relay.url);
  await page.waitForFunction(() => window.earlyStatus?.then(() => true));
  await page.waitForTimeout(200);
  await expect(field(page, 'Message')).toHaveCount(0);
  release();
  await expect(page.getByRole('dialog')).toBeVisible();
});
