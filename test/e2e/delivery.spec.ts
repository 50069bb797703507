import { makeCertificates } from '../support/certificates';
import { startScriptedSmtp } from '../support/scripted-smtp';
import {
  button,
  chooseFromMore,
  expect,
  field,
  goTo,
  setSettings,
  test,
  TOKEN,
  write,
} from './fixtures';

test('an identity’s server, notifications and required TLS stay with a queued message', async ({
  page,
  launchRelay,
}) => {
  const { key, cert, caFile, remove } = makeCertificates();
  const main = await startScriptedSmtp({ extensions: ['SIZE 1000'] });
  const lists = await startScriptedSmtp({
    tls: { mode: 'starttls', key, cert },
    extensions: ['DSN', 'REQUIRETLS'],
  });
  const relay = await launchRelay({
    SEALWAX_TOKEN: TOKEN,
    SEALWAX_SERVERS: JSON.stringify([
      { name: 'main', label: 'Office', url: main.url, account: 'none' },
      {
        name: 'lists',
        label: 'Lists',
        url: lists.url,
        caFile,
        account: 'none',
        recipientDomain: 'example.org',
      },
    ]),
  });
  await page.goto(`${relay.url}/#token=${TOKEN}`);
  await write(page, { To: 'ana', Message: 'Noon would suit me well. '.repeat(60) });
  await setSettings(page, { queueMail: true });

  await chooseFromMore(page, 'Delivery notifications');
  await field(page, 'Notify me by mail').selectOption('On delivery, failure or delay');
  await field(page, 'A failure notice returns').selectOption('Only the headers');
  await button(page, 'Apply').click();
  await chooseFromMore(page, 'Require TLS all the way');
  await expect(
    page.getByText(/^Through Office · Notify on delivery.* · TLS required$/),
  ).toBeVisible();
  for (const words of ['lacks REQUIRETLS', 'offers no delivery notifications', 'takes at most']) {
    await expect(page.getByText(words)).toBeAttached();
  }

  await goTo(page, 'Identities');
  await page
    .getByRole('button', { name: /ada@example\.org/ })
    .first()
    .click();
  await page.getByText('Format and server').click();
  await field(page, 'Outgoing server').selectOption('Lists');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await page.goBack();
  await expect(page.getByText(/^Through Lists/)).toBeVisible();
  await button(page, 'Add @example.org').click();
  await expect(page.getByText('is not a valid address')).toBeHidden();
  await button(page, 'Send').click();
  await expect(field(page, 'Subject')).toHaveValue('');

  await page.reload();
  await chooseFromMore(page, 'Send queued mail');
  await expect.poll(() => lists.messages).toHaveLength(1);
  expect(lists.commands.join('\n')).toMatch(
    /MAIL FROM:<ada@example\.org> RET=HDRS ENVID=\S+ REQUIRETLS\nRCPT TO:<ana@example\.org> NOTIFY=SUCCESS,FAILURE,DELAY /,
  );
  expect(lists.messages[0].bytes.toString()).toContain('To: ana@example.org\r\n');
  expect(lists.messages[0].bytes.toString()).not.toMatch(/X-Sealwax|Notify|Require-TLS/i);
  expect(main.messages).toHaveLength(0);
  await Promise.all([main.stop(), lists.stop()]);
  remove();
});
