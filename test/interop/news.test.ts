import { spawnSync } from 'node:child_process';
import { checkDraft } from '@sealwax/shared/checks/run-checks';
import { newArticle } from '@sealwax/shared/news/new-article';
import PostalMime from 'postal-mime';
import { expect, test } from 'vitest';
import { contextWith, filledIn, passOn, send } from '../support/responses';

const GATEWAY = { newsGateway: 'Gateway <post@example.net>' };
const draft = filledIn(
  { ...newArticle('ada@example.org'), body: 'Peas.\n' },
  { Newsgroups: 'test.a, test.b test.a', Subject: 'Peas' },
);

async function headerOf(wire: string, name: string) {
  return (await PostalMime.parse(wire)).headers.find(({ key }) => key === name)?.value ?? '';
}

test('the gateway learns nothing of the mail copy, which has its note', async () => {
  const people = { To: 'bo@example.com', Cc: 'cy@example.com', Bcc: 'dee@example.com' };
  const { sent, wire } = await send({ draft }, people, GATEWAY);
  expect(sent.map(({ to }) => to)).toEqual([['post@example.net'], Object.values(people)]);
  expect(wire).toContain('Newsgroups: test.a,test.b\r\n');
  expect(wire).not.toMatch(/example\.com|^To:|copy/m);
  const copy = sent[1]?.wire ?? '';
  expect(copy).not.toMatch(/dee@|post@|Cancel-/);
  expect((await PostalMime.parse(copy)).text).toMatch(
    /^This is a copy.*test\.a, test\.b\.\n\nPeas/,
  );
  expect(await headerOf(copy, 'posted-to')).toBe('test.a,test.b');
  expect(await headerOf(copy, 'message-id')).toBe(await headerOf(wire, 'message-id'));
});

test('an article can be saved in place of being sent', async () => {
  const { sent, articleFile } = await send({ draft }, {}, { newsRoute: 'file' });
  expect(sent).toEqual([]);
  expect(articleFile?.name).toBe('Peas.article');
  expect((await PostalMime.parse(articleFile?.bytes ?? '')).text).toBe('Peas.\n');
});

test('with no route, the finding says what to set', async () => {
  await expect(send({ draft }, {})).rejects.toThrow('gateway address under News in Settings');
});

test('lock and key are those of RFC 8315 section 5.1', async () => {
  const { wire } = await send({ draft }, { 'Message-ID': '<12345@mid.example>' }, GATEWAY);
  expect(await headerOf(wire, 'cancel-lock')).toBe(
    'sha256:s/pmK/3grrz++29ce2/mQydzJuc7iqHn1nqcJiQTPMc=',
  );
  const cancel = await send(await passOn('cancel', wire), {}, GATEWAY);
  expect(await headerOf(cancel.wire, 'cancel-key')).toBe(
    'sha256:qv1VXHYiCGjkX/N1nhfYKcAeUn8bCVhrWhoKuBSnpMA=',
  );
});

test.each(['cancel', 'supersede'] as const)(
  'canlock accepts the key of a %s for that article only',
  async (kind) => {
    const [first, second] = [
      await send({ draft }, {}, GATEWAY),
      await send({ draft }, {}, GATEWAY),
    ];
    const { wire } = await send(await passOn(kind, first.wire), {}, GATEWAY);
    const key = await headerOf(wire, 'cancel-key');
    const verdict = async (article: string) =>
      spawnSync('canlock', ['-c', `${key},${await headerOf(article, 'cancel-lock')}`]).status;
    expect(await verdict(first.wire)).toBe(0);
    expect(await verdict(second.wire)).toBe(1);
  },
);

test.each([
  [{ Newsgroups: '' }, 'Hi\n', 'error', 'at least one newsgroup'],
  [{ Newsgroups: 'test..a' }, 'Hi\n', 'error', 'not a newsgroup'],
  [{ 'Followup-To': 'poster,test.a' }, 'Hi\n', 'error', 'stand alone'],
  [{ Subject: '' }, 'Hi\n', 'error', 'needs a subject'],
  [{ Newsgroups: 'a.a,a.b,a.c,a.d' }, 'Hi\n', 'warning', 'all 4 groups'],
  [{ Approved: 'ada@example.org' }, 'Hi\n', 'warning', 'moderator'],
  [{}, '\n-- \nAda\n', 'warning', 'no text'],
  [{}, 'Bo writes:\n> Hi\n', 'warning', 'only quoted'],
  [{}, 'Hi\n-- \n1\n2\n3\n4\n5\n', 'warning', 'signature'],
])('%j with %j has one %s: %s', async (values, body, severity, words) => {
  const findings = await checkDraft(filledIn({ ...draft, body }, values), {
    ...contextWith(GATEWAY),
    server: null,
  });
  expect(findings).toMatchObject([{ severity, message: expect.stringContaining(words) as string }]);
});
