import { bodyLines, expect, field, goTo, test, write } from './fixtures';

test('a quotation is split at the caret, as one undo step', async ({ app }) => {
  await write(app, { Message: '> One. Two.' });
  for (let step = 0; step < 4; step += 1) await app.keyboard.press('ArrowLeft');
  await app.keyboard.press('Alt+Enter');
  await expect(bodyLines(app)).toHaveText(['> One.', '', '', '', '> Two.']);
  await app.keyboard.press('Control+z');
  await expect(bodyLines(app)).toHaveText(['> One. Two.']);
});

test('lines break while typing once that is turned on', async ({ app }) => {
  await goTo(app, 'Settings');
  await app.getByLabel('Break lines as I type').check();
  await goTo(app, 'New');
  const full = `> ${'word '.repeat(13)}word`;
  await write(app, { Message: full });
  await field(app, 'Message').pressSequentially(' more text');
  await expect(bodyLines(app)).toHaveText([full, '> more text']);
});
