import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import PostalMime from 'postal-mime';
import {
  button,
  caught,
  expect,
  field,
  goTo,
  openMessage,
  originalPane,
  test,
  write,
} from './fixtures';

const PASSPHRASE = 'grüne-Laternen';

function makeFiles(cwd) {
  mkdirSync(cwd, { recursive: true });
  const openssl = (command, input?) =>
    execFileSync('openssl', command.split(' '), { cwd, input, stdio: 'pipe' });
  const request = 'req -x509 -newkey rsa:2048 -nodes';
  openssl(`${request} -subj /CN=Root -keyout root.key -out root.pem`);
  for (const name of ['ada', 'ana']) {
    openssl(
      `${request} -subj /CN=${name} -CA root.pem -CAkey root.key -keyout ${name}.key -out ${name}.pem -addext basicConstraints=CA:FALSE -addext subjectAltName=email:${name}@example.org`,
    );
  }
  openssl(
    `pkcs12 -export -legacy -in ada.pem -inkey ada.key -out ada.p12 -passout pass:${PASSPHRASE}`,
  );
  return openssl;
}

async function importFiles(page, folder, ...names) {
  await page
    .getByRole('button', { name: /^Import/ })
    .first()
    .click();
  await field(page, 'Key file').setInputFiles(names.map((name) => join(folder, name)));
  await submit(page, 'Import');
}

const submit = (page, name) => button(page.getByRole('dialog'), name).click();

async function importOwn(page, folder) {
  await goTo(page, 'Keys');
  await importFiles(page, folder, 'ada.p12');
  await field(page, 'Passphrase of the file').fill('another');
  await submit(page, 'Import');
  await expect(page.getByRole('alert')).toContainText('passphrase is wrong');
  await field(page, 'Passphrase of the file').fill(PASSPHRASE);
  await submit(page, 'Import');
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

test('an imported .p12 is backed up in a form that OpenSSL opens', async ({ app }, info) => {
  const openssl = makeFiles(info.outputDir);
  await importOwn(app, info.outputDir);
  await button(app, 'Actions for ada <ada@example.org>').click();
  await app.getByRole('menuitem', { name: 'Download backup' }).click();
  await field(app, 'Passphrase').fill(PASSPHRASE);
  const download = app.waitForEvent('download');
  await button(app, 'Download').click();
  await (await download).saveAs(info.outputPath('backup.p12'));
  const text = openssl(`pkcs12 -in backup.p12 -nodes -passin pass:${PASSPHRASE}`).toString();
  expect(text).toContain(openssl('pkey -in ada.key').toString());
});

test('from a .p12 and a root to a signed and encrypted send, which opens again', async ({
  app,
  relay,
}, info) => {
  const openssl = makeFiles(info.outputDir);
  await importOwn(app, info.outputDir);
  await importFiles(app, info.outputDir, 'root.pem', 'ana.pem');
  await expect(app.getByRole('dialog')).toContainText('Root is now a trusted root');
  await submit(app, 'Done');
  await app.goBack();
  await write(app, { Subject: 'MARK-subject', Message: 'MARK-Grüße' });
  await button(app, 'Sign').click();
  await button(app, 'Encrypt').click();
  await button(app, 'Send').click();

  const [{ raw }] = await caught(relay);
  expect(raw.toString()).not.toContain('MARK-');
  const signed = openssl('cms -decrypt -recip ana.pem -inkey ana.key', raw);
  const inner = await PostalMime.parse(openssl('cms -verify -CAfile root.pem', signed));
  expect(inner).toMatchObject({ subject: 'MARK-subject' });
  expect(inner.text).toContain('MARK-Grüße');

  await openMessage(app, raw);
  await expect(originalPane(app)).toContainText('Encrypted with S/MIME, subject included.');
  await expect(originalPane(app)).toContainText('Signed by ada@example.org, the sender.');
  await expect(originalPane(app)).toContainText('MARK-Grüße');
});
