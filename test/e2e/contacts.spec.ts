import { button, caught, expect, field, goTo, listItems, SIZES, test, write } from './fixtures';

async function importContacts(page, name, buffer) {
  await goTo(page, 'Contacts');
  const chooser = page.waitForEvent('filechooser');
  await button(page, 'Import').click();
  await (await chooser).setFiles({ name, mimeType: 'text/plain', buffer });
  await button(page, 'Add them').click();
  await expect(page.getByText(/Imported \d/)).toBeVisible();
  await page.goBack();
}

test.describe('on a phone', () => {
  test.use(SIZES.phone);

  test('an imported contact is completed, and the typed fragment is not added too', async ({
    app,
  }) => {
    const csv = 'Vorname;Nachname;E-Mail-Adresse\r\nAnaïs;Öberg;ana@example.org\r\n';
    await importContacts(app, 'Kontakte.csv', Buffer.from(csv, 'latin1'));
    await field(app, 'To').pressSequentially('ana@exa');
    await app.getByRole('option', { name: /Anaïs Öberg/ }).tap();
    await field(app, 'Cc').pressSequentially('oberg');
    await expect(app.getByRole('option')).toHaveCount(1);
    await app.keyboard.press('Enter');
    await expect(listItems(app)).toHaveText([/Anaïs Öberg/, /Anaïs Öberg/]);
  });
});

test('an alias expands as it is typed, never when Send is pressed', async ({ app, relay }) => {
  await importContacts(
    app,
    '.mailrc',
    Buffer.from('alias team pair dee@example.org\nalias pair bo@example.org\nalias ring ring\n'),
  );
  await write(app, { To: '' });
  await field(app, 'To').pressSequentially('team');
  await expect(app.getByRole('option', { name: /team/ })).toBeVisible();
  await button(app, 'Send').click();
  await expect(app.getByRole('alert')).toContainText('team');
  await button(app, 'Remove team').click();
  await field(app, 'To').pressSequentially('ring');
  await field(app, 'To').press('Enter');
  await expect(app.getByRole('alert')).toContainText('contains itself');
  await button(app, 'Remove ring').click();
  await field(app, 'To').pressSequentially('bo@example.org,team,');
  await expect(listItems(app)).toHaveText([/bo@/, /dee@/]);
  await button(app, 'Send').click();
  await caught(relay);

  await expect(field(app, 'Subject')).toHaveValue('');
  await goTo(app, 'Contacts');
  await expect(app.getByRole('button', { name: /^dee@example.org/ })).toBeVisible();
  await app.goBack();
  await field(app, 'To').pressSequentially('dee');
  await expect(app.getByRole('option', { name: /^dee@example.org/ })).toBeVisible();
});
