import PostalMime from 'postal-mime';
import { AWKWARD_TEXT, Repository } from '../support/git';
import {
  button,
  caught,
  chooseFromMore,
  expect,
  field,
  makeOwnKey,
  test,
  transfer,
  write,
} from './fixtures';

let repository;
test.beforeEach(() => {
  repository = new Repository();
  repository.commit('Eins\n\nWeil es schöner ist.', { 'a.txt': `one\n\ntwo\n${AWKWARD_TEXT}` });
});
test.afterEach(() => repository.remove());

async function pickPatches(page, files) {
  const chooser = page.waitForEvent('filechooser');
  await chooseFromMore(page, 'Send patches');
  const picked = files.map(({ name, bytes }) => ({ name, mimeType: 'text/plain', buffer: bytes }));
  await (await chooser).setFiles(picked);
}

const series = (page) => page.getByRole('dialog', { name: 'Patch series' });

for (const signed of [false, true]) {
  const manner = signed ? 'signed' : 'unsigned';

  test(`a pasted patch, ${manner}, applies to the same tree`, async ({ app, relay }) => {
    const source = repository.formatPatch()[0].bytes.toString();
    await write(app, {
      From: 'Zoë Author <zoe@example.org>',
      Subject: '[PATCH] Eins',
      Message: '',
    });
    await transfer(field(app, 'Message'), 'paste', {
      text: source.slice(source.indexOf('\n\n') + 2),
    });
    await expect(app.getByText('so it is sent verbatim')).toBeVisible();
    if (signed) await button(app, 'Sign').click();
    await button(app, 'Send').click();
    if (signed) await makeOwnKey(app);
    const [{ raw }] = await caught(relay);
    expect(raw.includes('multipart/signed')).toBe(signed);
    const expected = repository.history();
    expect(repository.historyFrom([raw])).toBe(expected);
  });

  test(`a series of three, ${manner}, outlasts a reload and applies`, async ({ app, relay }) => {
    repository.commit('Zwei', { 'b.txt': Buffer.from('Grüße\r\nDOS\r\n', 'latin1') });
    repository.commit('Drei', { 'a.txt': AWKWARD_TEXT });
    await pickPatches(app, repository.formatPatch('--cover-letter').reverse());
    await field(series(app), 'From').fill('Ada Tester <ada@example.org>');
    await field(series(app), 'To').fill('list@example.org');
    await field(series(app), 'Sign each message').setChecked(signed);
    await button(app, 'Write the cover letter').click();
    await field(app, 'Subject').fill('[PATCH 0/3] Counting');
    await field(app, 'Message').fill('Three steps.');
    await button(app, 'Review series').click();
    await expect(button(app, 'Send 4 in order')).toBeVisible();
    await app.reload();
    await button(app, 'Review series').click();
    await button(app, 'Send 4 in order').click();
    if (signed) await makeOwnKey(app);

    const messages = (await caught(relay, 4)).map(({ raw }) => raw);
    const [cover, ...patches] = await Promise.all(messages.map((raw) => PostalMime.parse(raw)));
    for (const patch of patches) {
      expect(patch).toMatchObject({ inReplyTo: cover.messageId, references: cover.messageId });
    }
    for (const raw of messages) expect(raw.includes('multipart/signed')).toBe(signed);
    const expected = repository.history();
    expect(repository.historyFrom(messages.slice(1))).toBe(expected);
  });
}

test('a dropped series stops at its first failure', async ({ app, relay }) => {
  repository.commit('Zwei', { 'b.txt': 'b\n' });
  const content = repository.git(['format-patch', '--stdout', '--to=list@example.org', 'base']);
  await transfer(field(app, 'Message'), 'drop', { file: 'all.patch', content });
  await expect(field(series(app), 'To')).toHaveValue('list@example.org');
  await button(app, 'Send 2 in order').click();
  await expect(app.getByText('The series stopped at “[PATCH 1/2] Eins”')).toBeVisible();
  await caught(relay, 0);
});
