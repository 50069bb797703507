import {
  attach,
  button,
  chooseFromMore,
  expect,
  field,
  goTo,
  scriptedTest as test,
  setSettings,
  write,
} from './fixtures';

test('undo brings the draft back whole with no SMTP traffic, and left alone it goes', async ({
  app,
  smtp,
}) => {
  await setSettings(app, { undoSeconds: 5 });
  await write(app);
  await attach(app, 'plan.txt', 'Sow in May.');
  await button(app, 'Send').click();
  await button(app, 'Undo').click();
  await expect(field(app, 'Message')).toHaveText('Noon?');
  expect(smtp.commands.join()).not.toContain('MAIL');
  await button(app, 'Send').click();
  await expect(app.getByText('Sent to ana@example.org.')).toBeVisible();
  expect(smtp.messages.map(({ bytes }) => bytes.includes('plan.txt'))).toEqual([true]);
});

test('send later warns beforehand, and goes at its time with that date', async ({ app, smtp }) => {
  await app.clock.install();
  await write(app);
  await chooseFromMore(app, 'Send later');
  await expect(app.getByRole('dialog')).toContainText('must be open');
  await button(app, 'In an hour').click();
  await button(app, 'Schedule').click();
  await expect(app.getByText(/Scheduled for/)).toBeVisible();
  await app.clock.fastForward('30:00');
  expect(smtp.messages).toEqual([]);
  await app.clock.fastForward('31:00');
  await expect.poll(() => smtp.messages).toHaveLength(1);
  const date = Date.parse(/^Date: (.*)/m.exec(smtp.messages[0].bytes.toString())[1]);
  expect(date - Date.now()).toBeGreaterThan(50 * 60_000);
});

test('queued mail waits for the word, and two tabs send it once', async ({
  app,
  context,
  relay,
  smtp,
}) => {
  await setSettings(app, { queueMail: true });
  for (const Subject of ['one', 'two', 'three']) {
    await write(app, { Subject });
    await button(app, 'Send').click();
    await expect(field(app, 'Subject')).toHaveValue('');
  }
  const other = await context.newPage();
  await other.goto(`${relay.url}/#/outbox`);
  await goTo(app, 'Outbox');
  await app.getByRole('button', { name: /^three/ }).click();
  await button(app, 'Discard').click();
  await app
    .getByRole('dialog', { name: 'Discard this message?' })
    .getByRole('button', { name: 'Discard' })
    .click();
  await expect(other.getByRole('main').getByRole('listitem')).toHaveCount(2);
  expect(smtp.messages).toEqual([]);
  await Promise.all(
    [app, other].map((page) =>
      button(page, 'Send queued mail')
        .dispatchEvent('click', {}, { timeout: 3000 })
        .catch(() => undefined),
    ),
  );
  for (const page of [app, other]) await expect(page.getByText('Nothing is waiting')).toBeVisible();
  expect(smtp.messages).toHaveLength(2);
});

test('mail written without a network warns on closing, and goes when the network returns', async ({
  app,
  context,
  smtp,
}) => {
  await write(app);
  await button(app, 'Preview').click();
  await button(app, 'Close').click();
  await context.setOffline(true);
  await button(app, 'Send').click();
  await expect(app.getByText('Queued, not sent yet. This device is offline')).toBeVisible();
  await expect
    .poll(() => app.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true }))))
    .toBe(true);
  await context.setOffline(false);
  await expect(app.getByText('Sent to ana@example.org.')).toBeVisible();
  expect(smtp.messages).toHaveLength(1);
});

test('a message over the rate limit waits as long as the relay asks', async ({ app, smtp }) => {
  let posts = 0;
  const json = {
    outcome: 'deferred',
    reason: 'rate-limit',
    message: 'Too many.',
    recipients: [],
    transcript: [],
  };
  await app.route('**/api/submissions', (route) =>
    posts++
      ? route.continue()
      : route.fulfill({ status: 503, headers: { 'Retry-After': '1800' }, json }),
  );
  await app.clock.install();
  await write(app);
  await button(app, 'Send').click();
  await expect(app.getByText(/It will be tried again/)).toBeVisible();
  await app.evaluate(() => dispatchEvent(new Event('online')));
  await app.clock.fastForward('25:00');
  await goTo(app, 'Outbox');
  await expect(app.getByRole('main')).toContainText('Lunch');
  expect(posts).toBe(1);
  await app.clock.fastForward('06:00');
  await expect.poll(() => smtp.messages).toHaveLength(1);
});
