import { fileURLToPath } from 'node:url';
import { freePort } from '../support/loopback';
import { startNginx } from '../support/nginx';
import { startOpenIdProvider } from '../support/openid-provider';
import { attach, button, expect, field, goTo, scriptedTest, setSettings } from './fixtures';

const TEAM = fileURLToPath(new URL('../../relay/deploy/team', import.meta.url));
const PASS_ON = `proxy_set_header Host $http_host;
  proxy_set_header X-Forwarded-For $proxy_add_x_forwarded_for;`;

/** A relay that holds the SMTP account, behind nginx under /mail. */
const test = scriptedTest.extend({
  async host({ launchRelay, smtp }, use) {
    const port = await freePort();
    const url = `http://127.0.0.1:${port}/mail`;
    let stop;
    smtp.script.accounts = { relay: 'hunter-22' };
    async function start(environment, inLocation = '', inServer = '') {
      const relay = await launchRelay({
        SEALWAX_SMTP_URL: smtp.url.replace('//', '//relay:hunter-22@'),
        SEALWAX_PUBLIC_URL: url,
        SEALWAX_TRUSTED_PROXIES: '127.0.0.1',
        ...environment,
      });
      const target = new URL(relay.url).origin;
      stop = await startNginx(
        `server {
        listen 127.0.0.1:${port};
        location /mail/ { ${inLocation} ${PASS_ON} proxy_pass ${target}; }
        ${inServer}
      }`,
      );
    }
    await use({ url, start });
    await stop?.();
  },
});

test.use({ serviceWorkers: 'allow' });

async function signInAs(page, account) {
  await button(page, 'Sign in').click();
  await field(page, 'Account').fill(account);
  await button(page, 'Continue').click();
}

async function signOut(page) {
  await goTo(page, 'Sign out');
  await page.getByRole('dialog').getByRole('button', { name: 'Sign out' }).click();
}

const underServiceWorker = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const delivered = (smtp, count) =>
  expect.poll(() => smtp.messages, { timeout: 20_000 }).toHaveLength(count);

test('a user signs in through OpenID behind nginx and sends from a team template', async ({
  page,
  host,
  smtp,
}) => {
  test.slow();
  const openid = await startOpenIdProvider(host.url);
  try {
    await host.start({
      ...openid.environment,
      SEALWAX_TEAM_DIR: TEAM,
      SEALWAX_POLICY: '[{"users": "group:support", "from": "desk@example.org"}]',
    });
    await page.goto(`${host.url}/`);
    await signInAs(page, 'unverified@example.org');
    await expect(page.getByRole('dialog')).toContainText('no verified email address');
    await signInAs(page, 'ada@example.org');
    await expect(field(page, 'From')).toHaveValue('Ada Tester <ada@example.org>');
    await setSettings(page, { undoSeconds: 0 });

    await field(page, 'To').fill('Ana <ana@example.org>');
    await page.getByRole('button', { name: /^Welcome.· Team/ }).click();
    await expect(field(page, 'Subject')).toHaveValue('Welcome to Example');
    await field(page, 'From').fill('ceo@example.org');
    await field(page, 'Subject').focus();
    await expect(page.getByRole('main')).toContainText('You may not send as ceo@example.org');
    await button(page, 'Choose a sender').click();
    await page.getByRole('menuitem', { name: 'desk@example.org' }).click();
    await button(page, 'Send').click();
    await delivered(smtp, 1);
    expect(smtp.messages[0].from).toBe('desk@example.org');
    expect(String(smtp.messages[0].bytes)).toMatch(/Subject: Welcome to Example.*Hello Ana,/s);

    // The sign-in ends with one message waiting and another on the sheet.
    await expect(field(page, 'Subject')).toHaveValue('');
    await underServiceWorker(page);
    await page.evaluate(() => fetch('api/login', { method: 'DELETE' }));
    await field(page, 'To').fill('ana@example.org');
    await field(page, 'Subject').fill('Waiting');
    await field(page, 'Message').fill('Noon?');
    await button(page, 'Send').click();
    await expect(page.getByRole('dialog')).toContainText('Your sign-in has ended');
    await button(page, 'Close').click();
    await field(page, 'Subject').fill('Half written');
    await attach(page, 'notes.txt', 'notes');
    const prompts = [];
    page.on('dialog', (dialog) => prompts.push(dialog.type()));
    await goTo(page, 'Outbox');
    await page
      .getByRole('main')
      .getByRole('button', { name: /Waiting/ })
      .first()
      .click();
    await button(page, 'Try again').click();
    await signInAs(page, 'ada@example.org');
    await delivered(smtp, 2);
    expect(prompts).toEqual([]);
    await expect(page).toHaveURL(/#\/outbox$/);
    await page.evaluate(() => (location.hash = '/write'));
    await expect(field(page, 'Subject')).toHaveValue('Half written');
    await expect(page.getByRole('list', { name: 'Attachments' })).toContainText('notes.txt');

    // The provider asks who is there again, and the next user sees none of it.
    await signOut(page);
    await signInAs(page, 'bo@example.org');
    await expect(field(page, 'From')).toHaveValue(/bo@example\.org/);
    await expect(field(page, 'Subject')).toHaveValue('');
    await goTo(page, 'Sent');
    await expect(page.getByRole('main')).not.toContainText('Welcome');
  } finally {
    await openid.stop();
  }
});

test('a proxy signs a user in, again when its sign-in lapses, and out', async ({
  page,
  host,
  smtp,
}) => {
  await host.start(
    { SEALWAX_AUTH: 'proxy', SEALWAX_PROXY_SIGN_OUT_URL: '/out' },
    'if ($cookie_who = "") { return 302 /in; } proxy_set_header X-Forwarded-Email $cookie_who;',
    `location /in { add_header Set-Cookie who=Ada@example.org; return 302 /mail/api/login; }
     location /out { default_type text/plain; return 200 "Signed out"; }`,
  );
  await page.goto(`${host.url}/`);
  await expect(field(page, 'From')).toHaveValue('ada@example.org');
  await setSettings(page, { undoSeconds: 0 });
  await underServiceWorker(page);
  await field(page, 'To').fill('ana@example.org');
  await field(page, 'Subject').fill('Lunch');
  await field(page, 'Message').fill('Noon?');
  await page.context().clearCookies();
  await button(page, 'Send').click();
  await button(page, 'Sign in').click();
  await delivered(smtp, 1);
  await signOut(page);
  await expect(page.getByText('Signed out')).toBeVisible();
});
