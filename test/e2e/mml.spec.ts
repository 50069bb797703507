import PostalMime from 'postal-mime';
import {
  attach,
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  test,
  transfer,
  write,
} from './fixtures';

test('a part is inserted, changed from its chip by keyboard, and sent', async ({ app, relay }) => {
  await write(app);
  await chooseFromMore(app, 'Insert a part');
  await button(app, 'text/csv').click();
  await expect(button(app, 'Part: text/csv')).toBeVisible();
  await app.keyboard.type('a,b');
  await button(app, 'Part: text/csv').press('Enter');
  await field(app, 'Name').fill('plan.csv');
  await field(app, 'Type').fill('csv');
  await button(app, 'Save').click();
  await expect(app.getByRole('dialog')).toContainText('“csv” is not a valid type');
  await field(app, 'Type').fill('text/csv');
  await button(app, 'Save').click();
  await expect(button(app, 'Part: plan.csv')).toBeVisible();

  await attach(app, 'a.bin', 'data');
  await app.getByTitle('a.bin', { exact: true }).click();
  await field(app, 'Name').fill('b.bin');
  await button(app, 'Save').click();
  await button(app, 'Send').click();
  const [{ raw }] = await caught(relay);
  const { attachments } = await PostalMime.parse(raw);
  expect(attachments.map(({ filename }) => filename)).toEqual(['plan.csv', 'b.bin']);
});

test('a pasted tag looks as it will be sent, and a faulty one is marked', async ({ app }) => {
  await write(app, { Message: '<#part colour=red>\n' });
  await expect(app.locator('.cm-fault .cm-chip')).toBeVisible();
  await transfer(field(app, 'Message'), 'paste', { text: '<#part type=text/html>' });
  await expect(field(app, 'Message')).toHaveText('<#part type=text/html>');
  await expect(app.locator('.cm-chip')).toHaveCount(1);
});

test('a long quotation is coloured, is not spell-checked, and folds', async ({ app }) => {
  await write(app, { Message: `${'> quoted\n'.repeat(12)}Mine` });
  const quoted = app.locator('.cm-quote-1[spellcheck=false]');
  await expect(quoted).toHaveCount(12);
  await button(app, 'Fold quotation').click();
  await expect(quoted).toHaveCount(2);
  await expect(button(app, 'Fold quotation')).toHaveCount(0);
  await button(app, 'Show 10 more quoted lines').click();
  await expect(quoted).toHaveCount(12);
});
