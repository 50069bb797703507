import { backToSheet, button, caught, expect, field, goTo, test, write } from './fixtures';

async function addRule(page) {
  await goTo(page, 'Rules');
  await button(page, 'Add a rule').click();
  await field(page, 'Name').fill('Customers');
  await field(page, 'Addresses or domains').fill('example.com');
  await field(page, 'Headers').fill('Cc: archive@example.org');
  await button(page, 'Save').click();
  await expect(field(page, 'Customers is on')).toBeChecked();
  await backToSheet(page);
}

async function addScript(page, source) {
  await goTo(page, 'Rules');
  await button(page, 'Add a script').click();
  await field(page, 'JavaScript').fill(source);
  await button(page, 'Save').click();
  await expect(field(page, 'My script is on')).toBeChecked();
  await backToSheet(page);
}

test('a rule acts when its recipient is entered, and only once', async ({ app, relay }) => {
  await addRule(app);
  await write(app, { To: 'bo@example.com' });
  await expect(app.getByText('The rule “Customers” sets Cc.')).toBeVisible();
  await app.getByRole('button', { name: /Remove archive@/ }).click();
  await field(app, 'To').fill('cy@example.com,');
  await app.clock.setFixedTime(Date.now() + 60_000);
  await button(app, 'Send').click();
  expect((await caught(relay))[0].to).toEqual(['bo@example.com', 'cy@example.com']);
});

test('a rule that is due at Send holds the message back to be seen', async ({ app, relay }) => {
  await addRule(app);
  await write(app, { To: '' });
  await field(app, 'To').pressSequentially('bo@example.com');
  await expect(app.getByText('The rule “Customers”')).toBeHidden();
  await app.keyboard.press('Control+Enter');
  await expect(app.getByText('A rule has just changed this message')).toBeVisible();
  await caught(relay, 0);
  await button(app, 'Send').click();
  expect((await caught(relay))[0].to).toEqual(['bo@example.com', 'archive@example.org']);
});

test('an endless script is stopped, and the draft is intact', async ({ app, relay }) => {
  await addScript(app, 'function beforeSending(draft) {\ndraft.text = "Lost"; for (;;);\n}');
  await write(app);
  await button(app, 'Send').click();
  await expect(app.getByText(/“My script” failed.*more than 2 seconds/)).toBeVisible({
    timeout: 20_000,
  });
  await button(app, 'Keep editing').click();
  await expect(field(app, 'Message')).toHaveText('Noon?');
  await caught(relay, 0);
});

test('a script refuses, changes a draft once across Preview, and hears of the send', async ({
  app,
  relay,
}) => {
  await addScript(
    app,
    `function beforeSending(draft) {
      if (draft.text.includes('TODO')) refuse('Finish it.');
      draft.set('Subject', '[x] ' + draft.get('Subject'));
    }
    function afterSending(draft) { notify(draft.get('Subject') + ' has gone'); }`,
  );
  await write(app, { Message: 'TODO' });
  await button(app, 'Send').click();
  await expect(app.getByText('stopped this message. Finish it.')).toBeVisible();
  await field(app, 'Message').fill('Done');
  await button(app, 'Preview').click();
  await button(app, 'Send this').click();
  expect(String((await caught(relay))[0].raw)).toContain('Subject: [x] Lunch\r\n');
  await expect(app.getByText('[x] Lunch has gone')).toBeVisible();
});

test('an imported script is off, and the engine loads only to try it', async ({ app, relay }) => {
  const loaded = [];
  app.context().on('request', (request) => loaded.push(request.url()));
  const buffer = Buffer.from('function beforeSending() {\n  missing();\n}');
  await goTo(app, 'Rules');
  await field(app, 'Import a script').setInputFiles({
    name: 'Found.js',
    mimeType: 'text/javascript',
    buffer,
  });
  await expect(field(app, 'Found is on')).not.toBeChecked();
  await expect(field(app, 'Found is on').locator('..')).toHaveText('Off');
  await backToSheet(app);
  await write(app);
  await button(app, 'Send').click();
  await caught(relay);
  expect(loaded.filter((url) => /\.wasm|script-worker/.test(url))).toEqual([]);

  await goTo(app, 'Rules');
  await app.getByRole('button', { name: /^Found/ }).click();
  await button(app, 'Try').click();
  await expect(app.getByText('failed at line 2. ReferenceError')).toBeVisible();
  const policyOf = async (url) => (await fetch(url)).headers.get('Content-Security-Policy');
  expect(await policyOf(loaded.find((url) => url.includes('script-worker')))).toBe(
    "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; frame-ancestors 'none'",
  );
  expect(await policyOf(relay.url)).not.toContain('wasm');
});

test('a rule fills an empty message from a template that calls a script', async ({ app }) => {
  await addScript(app, 'const commands = { shout: (text) => text.toUpperCase() };');
  await goTo(app, 'Templates');
  await button(app, 'New template').click();
  await field(app, 'Name').fill('Loud');
  await field(app, 'Template').fill('$(cmd:shout?hello)');
  await button(app, 'Save').click();
  await goTo(app, 'Rules');
  await button(app, 'Add a rule').click();
  await field(app, 'Addresses or domains').fill('example.com');
  await field(app, 'Template').selectOption({ label: 'Loud' });
  await button(app, 'Save').click();
  await expect(field(app, 'To example.com is on')).toBeChecked();
  await backToSheet(app);
  await field(app, 'To').fill('bo@example.com,');
  await expect(field(app, 'Message')).toHaveText('HELLO');
});
