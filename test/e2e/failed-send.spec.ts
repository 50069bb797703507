import { randomBytes } from 'node:crypto';
import {
  attach,
  button,
  expect,
  field,
  goTo,
  scriptedTest as test,
  TOKEN,
  write,
} from './fixtures';

const outcomes = (page) => page.getByRole('dialog').getByRole('listitem');

test('refused recipients are named, nobody gets it, and the others can then have it once', async ({
  app,
  smtp,
}) => {
  smtp.script.on = {
    RCPT: (line) =>
      line.includes('bo@') ? '550 No such user' : line.includes('cy@') ? '451 Busy' : undefined,
  };
  await write(app, { To: 'ana@example.org, bo@example.org, cy@example.org' });
  await button(app, 'Send').click();
  await expect(outcomes(app)).toHaveText([
    /ana@.*Not sent/,
    /bo@.*Refused.*no such address.*No such user/,
    /cy@.*Try later.*Busy/,
  ]);
  await expect(
    app.getByRole('dialog').getByText('No such user').filter({ visible: true }),
  ).toHaveCount(1);
  await expect(app.getByRole('region', { name: 'The message' })).toHaveText(/Lunch\s*Noon\?/);
  await expect(app.locator('li.faulty')).toHaveText([/bo@/, /cy@/]);
  expect(smtp.messages).toEqual([]);
  await button(app, 'Send to the others').click();
  await expect(
    app.getByText('Sent to ana@example.org. Not sent to bo@example.org, cy@example.org.'),
  ).toBeVisible();
  expect(smtp.messages.map(({ to }) => to)).toEqual([['ana@example.org']]);
  await goTo(app, 'Sent');
  await expect(app.getByRole('main').getByRole('listitem')).toContainText(
    /To ana@example.org\s*Not sent to bo@example.org, cy@example.org/,
  );
  await goTo(app, 'Contacts');
  await expect(app.getByRole('main').getByRole('listitem')).toHaveText([/ana@/]);
});

test('mail goes on behind a post that hangs, and the wait can be given up', async ({
  app,
  smtp,
}) => {
  smtp.script.on = { dot: 'hang' };
  await write(app);
  await button(app, 'Send').click();
  await expect.poll(() => smtp.messages).toHaveLength(1);
  smtp.script.on = {};
  await write(app, { To: 'bo@example.org' });
  await button(app, 'Send').click();
  await expect(app.getByText('Sent to bo@example.org.')).toBeVisible({ timeout: 15_000 });
  const asked = app.waitForRequest('**/api/submissions/*');
  await button(app, 'Stop waiting').click();
  await asked;
  expect(smtp.messages.map(({ to }) => to)).toEqual([['ana@example.org'], ['bo@example.org']]);
});

test('a refused message stays on the sheet with its file, also after a reload', async ({
  app,
  smtp,
}) => {
  smtp.script.on = { dot: '554 Looks like spam' };
  await write(app);
  await attach(app, 'plan.txt', 'Sow in May.');
  await button(app, 'Send').click();
  await expect(app.getByRole('dialog')).toContainText('Looks like spam');
  await app.reload();
  smtp.script.on = {};
  await button(app, 'Send').click();
  await expect.poll(() => smtp.messages).toHaveLength(1);
  expect(smtp.messages[0].bytes.toString()).toContain('plan.txt');
});

test('a deferred message waits in the Outbox and goes on a later try', async ({ app, smtp }) => {
  smtp.script.on = { MAIL: '451 Come back later' };
  await write(app);
  await button(app, 'Send').click();
  await expect(app.getByText('It will be tried again')).toBeVisible();
  await app.reload();
  await goTo(app, 'Outbox');
  await app.getByRole('button', { name: /^Lunch/ }).click();
  await expect(app.getByRole('dialog')).toContainText('Come back later');
  smtp.script.on = {};
  await button(app, 'Try again').click();
  await expect(app.getByText('Nothing is waiting')).toBeVisible();
  expect(smtp.messages).toHaveLength(1);
});

test('an unanswered final dot is not retried, and a manual retry sends the same bytes', async ({
  app,
  smtp,
}) => {
  smtp.script.on = { dot: 'drop' };
  await write(app);
  await button(app, 'Send').click();
  await expect(app.getByRole('heading', { name: 'May have been sent' })).toBeVisible();
  expect(smtp.messages).toHaveLength(1);
  smtp.script.on = {};
  await button(app, 'Send it again').click();
  await expect.poll(() => smtp.messages).toHaveLength(2);
  expect(smtp.messages[1].bytes).toEqual(smtp.messages[0].bytes);
});

test('a lost answer from the relay is asked for by key, not sent again', async ({ app, smtp }) => {
  await app.route('**/api/submissions', async (route) => {
    await route.fetch({ postData: 'From: ada@example.org\r\n\r\nNoon?\r\n' });
    await route.fulfill({ status: 502, body: 'Bad gateway' });
  });
  await write(app);
  await button(app, 'Send').click();
  await expect(app.getByText('Sent to ana@example.org.')).toBeVisible();
  expect(smtp.messages).toHaveLength(1);
});

test('an ended sign-in asks again and carries on', async ({ app, context, smtp }) => {
  await write(app);
  await context.clearCookies();
  await button(app, 'Send').click();
  await field(app, 'Access token').fill('wrong');
  await button(app, 'Sign in').click();
  await expect(app.getByRole('alert')).toContainText(/token/i);
  await field(app, 'Access token').fill(TOKEN);
  await button(app, 'Sign in').click();
  await expect.poll(() => smtp.messages).toHaveLength(1);
});

test('the encoded size is held against the server’s limit before any upload', async ({
  page,
  relay,
  smtp,
}) => {
  smtp.script.extensions = ['SIZE 1000000'];
  await page.goto(`${relay.url}/#token=${TOKEN}`);
  await write(page);
  await attach(page, 'noise.bin', randomBytes(800_000));
  await button(page, 'Send').click();
  await expect(page.getByRole('alert')).toContainText(/1\.1 MB.*1\.0 MB/);
  await expect(field(page, 'Subject')).toHaveValue('Lunch');
  expect(smtp.commands.join()).not.toContain('MAIL');
});
