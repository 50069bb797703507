import {
  button,
  expect,
  field,
  goTo,
  openMessage,
  originalPane,
  SIZES,
  test,
  write,
} from './fixtures';

const WHOLE = { width: 360, height: 640 };
const ABOVE_KEYBOARD = { width: 360, height: 340 };
const PEOPLE = Array.from({ length: 24 }, (_, index) => `person${index}@example.org`);
const ORIGINAL = `From: bob@example.org\r\nTo: ${PEOPLE.join(',\r\n ')}\r\nSubject: Plans\r\n\r\n${'A line.\r\n'.repeat(200)}`;

test.use({ ...SIZES.phone, viewport: WHOLE, reducedMotion: 'reduce' });

/** Whether the focused field is what one sees at the caret: neither scrolled away nor covered. */
function caretIsSeen() {
  const field = document.activeElement;
  const caret = field.isContentEditable ? getSelection().getRangeAt(0) : field;
  const { left, top, bottom } =
    caret.getClientRects()[0] ?? caret.endContainer.getBoundingClientRect();
  return [top + 2, bottom - 2].every((y) =>
    field.contains(document.elementFromPoint(left + 12, y)),
  );
}

async function expectRoomToType(page, action) {
  await page.setViewportSize(ABOVE_KEYBOARD);
  await expect(button(page, action)).toBeInViewport({ ratio: 1 });
  await expect.poll(() => page.evaluate(caretIsSeen)).toBe(true);
}

test('the caret and Send stay above the keyboard in a long reply to 25 people', async ({ app }) => {
  await field(app, 'From').fill('ada@example.org');
  await openMessage(app, ORIGINAL);
  await button(app, 'Reply all').tap();
  await expect(app.getByRole('button', { name: /^\+2\d more$/ })).toBeVisible();
  await app.locator('.cm-line').first().tap();
  await expectRoomToType(app, 'Send');
  await app.keyboard.type('One\nTwo\nThree\nFour');
  await expectRoomToType(app, 'Send');
});

test('a long list folds while it is not in use, but never hides a fault', async ({ app }) => {
  await write(app, { To: `${PEOPLE.join(', ')}, bob@example.org, not@an@address,` });
  await expect(button(app, 'Remove not@an@address')).toBeVisible();
  await expect(button(app, 'Remove bob@example.org')).toBeHidden();
  await button(app, '+22 more').tap();
  await expect(button(app, 'Remove bob@example.org')).toBeVisible();
  await expectRoomToType(app, 'Send');
});

test('a dialog keeps its field above the keyboard, and its text after one step back', async ({
  app,
}) => {
  await goTo(app, 'Identities');
  await button(app, 'Add an identity').tap();
  await field(app, 'Signature').fill('Ada');
  await expectRoomToType(app, 'Save');
  await app.goBack();
  await expect(app.getByText('Go back again')).toBeVisible();
  await expect(field(app, 'Signature')).toHaveValue('Ada');
  await app.goBack();
  await expect(app.getByRole('dialog')).toBeHidden();
  await expect(button(app, 'Add an identity')).toBeVisible();
});

test('back closes what is on top, then returns to the draft with its text', async ({ app }) => {
  await write(app);
  for (const [opener, role] of [
    ['More', 'menu'],
    ['Preview', 'dialog'],
    ['Menu', 'dialog'],
  ]) {
    await button(app, opener).tap();
    await expect(app.getByRole(role)).toBeVisible();
    await app.goBack();
    await expect(app.getByRole(role)).toBeHidden();
  }
  await goTo(app, 'Keys');
  await button(app, 'Import a key').tap();
  await button(app, 'Close').tap();
  await app.goBack();
  await expect(field(app, 'Message')).toHaveText('Noon?');
  await openMessage(app, ORIGINAL);
  await app.goBack();
  await expect(originalPane(app)).toBeHidden();
  await expect(field(app, 'Message')).toHaveText('Noon?');
});

test('a toast covers nothing of the sheet', async ({ app }) => {
  await write(app);
  await button(app, 'Send').tap();
  const toast = app.getByRole('status').filter({ hasText: 'Sent to' });
  await expect(toast).toBeVisible();
  const { y, height } = await toast.boundingBox();
  expect(y + height).toBeLessThanOrEqual((await app.getByRole('main').boundingBox()).y + 1);
});
