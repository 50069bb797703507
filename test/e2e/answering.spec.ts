import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import PostalMime from 'postal-mime';
import { listenOnLoopback } from '../support/loopback';
import {
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  goTo,
  openMessage,
  originalPane,
  SIZES,
  test,
  transfer,
  write,
} from './fixtures';

const ME = 'Ada Tester <ada@example.org>';

function mail(headers = {}, body = 'Shall we meet at noon?\r\nOr at one?\r\n') {
  const all = {
    From: 'Bob Builder <bob@example.com>',
    To: `${ME}, cy@example.com`,
    Subject: 'Lunch',
    Date: 'Tue, 05 Mar 2024 10:00:00 +0000',
    'Message-ID': '<m1@example.com>',
    ...headers,
  };
  return `${Object.entries(all)
    .map(([name, value]) => `${name}: ${value}\r\n`)
    .join('')}\r\n${body}`;
}

async function introduce(page) {
  await field(page, 'From').fill(ME);
  await field(page, 'From').blur();
}

async function chooseAction(page, name) {
  await button(page, 'Other actions').click();
  await page.getByRole('menuitem', { name }).click();
}

for (const [size, options] of Object.entries(SIZES)) {
  test.describe(size, () => {
    test.use(options);

    test('drop, reply all and send', async ({ app, relay }) => {
      await introduce(app);
      await transfer(field(app, 'Message'), 'drop', { file: 'lunch.eml', content: mail() });
      await button(app, 'Reply all').click();
      await expect(field(app, 'Message')).toContainText('> Shall we meet at noon?');
      await expect(field(app, 'Message')).toBeFocused();
      await app.keyboard.type('Noon is fine.');
      await app.reload();
      if (size === 'phone') await button(app, 'Original').click();
      await expect(originalPane(app)).toContainText('Or at one?');
      if (size === 'phone') await app.goBack();
      await button(app, 'Send').click();

      const [message] = await caught(relay);
      const sent = await PostalMime.parse(message.raw);
      expect(message.to).toEqual(['bob@example.com', 'cy@example.com']);
      expect(sent).toMatchObject({ subject: 'Re: Lunch', inReplyTo: '<m1@example.com>' });
      expect(sent.text).toMatch(/^Noon is fine\.$/m);
    });
  });
}

test('an HTML original runs and loads nothing', async ({ app }) => {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end();
  });
  const remote = `http://127.0.0.1:${await listenOnLoopback(server)}`;
  const html = `<link rel=stylesheet href="${remote}/s"><script>window.ran = true</script><p>Yes.</p>
    <img src="${remote}/i" onerror="window.ran = true"><iframe src="${remote}/f"></iframe><blockquote>Ready?</blockquote>`;
  await openMessage(app, mail({ 'Content-Type': 'text/html', Subject: '<img src=x>' }, html));
  await button(app, 'Reply').click();
  await expect(field(app, 'Message')).toContainText('>> Ready?');
  await expect(app.locator('main').locator('iframe, script, link, img[src]')).toHaveCount(0);
  expect(await app.evaluate(() => window.ran)).toBeUndefined();
  server.close();
  expect(requests).toEqual([]);
});

test('pasted source opens, and a reply quotes only the selection in steps that undo', async ({
  app,
}) => {
  await transfer(field(app, 'From'), 'paste', { text: mail() });
  await app
    .getByTestId('original-text')
    .locator('span')
    .evaluate(({ firstChild }) => {
      getSelection().setBaseAndExtent(firstChild, 23, firstChild, 33);
    });
  await expect(app.getByText('A reply quotes only the selected text.')).toBeVisible();
  await button(app, 'Reply').click();
  await expect(field(app, 'Message')).toHaveText(/writes:> Or at one\?$/);
  await field(app, 'Message').press('Control+z');
  await expect(field(app, 'Message')).toHaveText('> Or at one?');
});

test('a redirected reply says why, and changing one’s mind leaves a single draft', async ({
  app,
}) => {
  await introduce(app);
  await openMessage(app, mail({ 'Reply-To': 'desk@example.com' }));
  await button(app, 'Reply').click();
  await expect(app.getByRole('status').filter({ hasText: 'Reply-To' })).toBeVisible();
  await button(app, 'Forward').click();
  await expect(app.getByRole('list', { name: 'Attachments' })).toContainText('.eml');
  await goTo(app, 'Drafts');
  await expect(app.getByRole('main').getByRole('listitem')).toHaveCount(1);
});

test('a reply leaves from the identity that was written to', async ({ app, relay }) => {
  await introduce(app);
  await goTo(app, 'Identities');
  await button(app, 'Add an identity').click();
  await field(app, 'Address').fill('shop@example.org');
  await button(app, 'Save').click();
  await openMessage(app, mail({ To: 'shop@example.org' }));
  await button(app, 'Reply').click();
  await expect(field(app, 'Subject')).toHaveValue('Re: Lunch');
  await button(app, 'Send').click();
  const [message] = await caught(relay);
  expect(message.from).toBe('shop@example.org');
  expect(message.raw.toString()).not.toContain('ada@');
});

test('a resend goes to the new recipient alone, with the original untouched', async ({
  app,
  relay,
}) => {
  await introduce(app);
  await openMessage(app, mail());
  await chooseAction(app, 'Resend');
  await expect(app.getByRole('heading', { name: 'Resend' })).toBeVisible();
  await field(app, 'To').fill('dee@example.org');
  await button(app, 'Send').click();
  const [message] = await caught(relay);
  expect(message.to).toEqual(['dee@example.org']);
  expect(message.raw.toString()).toMatch(/^Resent-/);
  expect(message.raw.toString().endsWith(mail())).toBe(true);
});

test('a reply to something in Sent goes to its recipients', async ({ app, relay }) => {
  await write(app);
  await button(app, 'Send').click();
  await expect(field(app, 'Subject')).toHaveValue('');
  await goTo(app, 'Sent');
  await app.getByRole('button', { name: /^Lunch/ }).click();
  await button(app, 'Answer or forward').click();
  await button(app, 'Reply').click();
  await expect(field(app, 'Subject')).toHaveValue('Re: Lunch');
  await button(app, 'Send').click();
  expect((await caught(relay, 2))[1].to).toEqual(['ana@example.org']);
});

test('unlabelled text comes with a warning and a choice of character set', async ({ app }) => {
  await openMessage(app, Buffer.from(mail({}, '\xf0\xd2\xc9\xd7\xc5\xd4\r\n'), 'latin1'));
  await app.getByLabel('Character set').selectOption('koi8-r');
  await expect(app.getByTestId('original-text')).toHaveText('Привет');
});

test('a file that is not mail says so', async ({ app }) => {
  await field(app, 'Open message').setInputFiles({
    name: 'a.eml',
    mimeType: 'message/rfc822',
    buffer: Buffer.from('%PDF-1.7\n'),
  });
  await expect(app.getByRole('status').filter({ hasText: 'PDF' })).toBeVisible();
});

test('a mailto link from the browser starts a draft', async ({ page, relay }) => {
  const link = 'mailto:ana%2Bq3@example.org?subject=1+1&body=a%0D%0Ab&attach=/etc/passwd';
  await page.goto(`${relay.url}/#mailto=${encodeURIComponent(link)}`);
  await expect(field(page, 'Subject')).toHaveValue('1+1');
  await expect(field(page, 'Message').locator('.cm-line')).toHaveText(['a', 'b']);
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText(['ana+q3@example.org']);
  await expect(page.getByText(/left out: attach/i)).toBeVisible();
});

test('a news article says what to set, and can then be saved as a file', async ({ app, relay }) => {
  await introduce(app);
  await chooseFromMore(app, 'New news article');
  await field(app, 'Newsgroups').fill('test.garden');
  await write(app, { To: '' });
  await button(app, 'Send').click();
  await expect(app.getByRole('alert')).toContainText('Settings');
  await goTo(app, 'Settings');
  await app
    .locator('section', { has: app.getByRole('heading', { name: 'News' }) })
    .getByRole('combobox')
    .first()
    .selectOption('file');
  await app.goBack();
  const download = app.waitForEvent('download');
  await button(app, 'Send').click();
  expect(await readFile(await (await download).path(), 'utf8')).toMatch(
    /^Newsgroups: test\.garden\r?$[^]*^Cancel-Lock: sha256:/m,
  );
  await caught(relay, 0);
});

test('Reply all keeps the words of a reply, and From takes me out of Cc', async ({
  app,
  relay,
}) => {
  await openMessage(app, mail());
  await button(app, 'Reply').click();
  await expect(field(app, 'Message')).toContainText('noon?');
  await field(app, 'Message').pressSequentially('Fine.');
  await button(app, 'Reply all').click();
  await expect(app.getByRole('listitem').filter({ hasText: 'cy@' })).toBeVisible();
  await introduce(app);
  await button(app, 'Send').click();
  const [message] = await caught(relay);
  expect(message.to).toEqual(['bob@example.com', 'cy@example.com']);
  expect(message.raw.toString()).toContain('Fine.');
});

test('an untouched reply follows the character set, and the choice stays', async ({ app }) => {
  await openMessage(app, Buffer.from(mail({}, '\xf0\xd2\xc9\xd7\xc5\xd4\r\n'), 'latin1'));
  await button(app, 'Reply').click();
  await expect(field(app, 'Subject')).toHaveValue('Re: Lunch');
  await app.getByLabel('Character set').selectOption('windows-1251');
  await expect(field(app, 'Message')).toContainText('> рТЙЧЕФ');
  await app.getByLabel('Character set').selectOption('koi8-r');
  await expect(field(app, 'Message')).toContainText('> Привет');
});

test('the list of an archive can be returned to', async ({ app }) => {
  const entry = (Subject) =>
    `From bob Tue Mar  5 10:00:00 2024\r\n${mail({ Subject, 'Message-ID': `<${Subject}@x>` })}\r\n`;
  await transfer(field(app, 'Message'), 'drop', {
    file: 'a.mbox',
    content: entry('One') + entry('Two'),
  });
  await app.getByRole('option', { name: /Two/ }).click();
  await button(app, 'Back to the list').click();
  await expect(app.getByRole('option', { selected: true })).toContainText('Two');
  await app.getByRole('option', { name: /One/ }).click();
  await expect(originalPane(app).getByRole('heading')).toHaveText('One');
});

test('a mailto link among the recipients fills what is empty', async ({ app }) => {
  await field(app, 'To').fill('mailto:ana%2Bq@example.org?subject=Hi%20there&body=Text');
  await field(app, 'To').press('Enter');
  await expect(field(app, 'Subject')).toHaveValue('Hi there');
  await expect(field(app, 'Message')).toHaveText('Text');
  await expect(app.getByRole('main').getByRole('listitem')).toHaveText(['ana+q@example.org']);
});

test('the first run offers a sample to answer, until something has been sent', async ({
  app,
  relay,
}) => {
  await button(app, 'Try answering a sample').click();
  await button(app, 'Reply').click();
  await expect(field(app, 'Message')).toContainText('>> Can a reply keep the levels');
  await expect(field(app, 'Message')).toBeFocused();
  await field(app, 'From').fill('ada@example.org');
  await button(app, 'Send').click();
  expect(await caught(relay)).toMatchObject([
    { from: 'ada@example.org', to: ['welcome@example.org'] },
  ]);
  await app.reload();
  await goTo(app, 'Open');
  await expect(button(app, 'Try a sample')).toBeVisible();
  await app.goBack();
  await field(app, 'To').click();
  await expect(button(app, 'Try answering a sample')).toBeHidden();
});
