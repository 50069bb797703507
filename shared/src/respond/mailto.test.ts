import { expect, test } from 'vitest';
import { draftFromMailto } from './mailto';

function read(url) {
  const { draft, ignored } = draftFromMailto(url);
  const headers = Object.fromEntries(draft.headers.map(({ name, value }) => [name, value]));
  return { ...headers, body: draft.body, ignored };
}

test('a plus stays a plus and an encoded line break makes a line', () => {
  expect(read('mailto:ana%2Bq3@example.org?subject=1+1&body=a%0D%0Ab')).toEqual({
    To: 'ana+q3@example.org',
    Subject: '1+1',
    body: 'a\nb',
    ignored: [],
  });
});

test('recipients add up, in any letter case', () => {
  expect(read('MAILTO:a@x.org,b@x.org?TO=c@x.org&amp;Cc=d@x.org&cc=e@x.org')).toMatchObject({
    To: 'a@x.org, b@x.org, c@x.org',
    Cc: 'd@x.org, e@x.org',
  });
});

test.each(['%3C1%2Ba@x.org%3E', '1+a%40x.org', '<1+a@x.org>'])('%s threads the draft', (id) => {
  expect(read(`mailto:dev@x.org?In-Reply-To=${id}`)).toMatchObject({
    'In-Reply-To': '<1+a@x.org>',
    References: '<1+a@x.org>',
  });
});

test('a link cannot name a sender, a file, a tag or a further header', () => {
  expect(
    read(
      'mailto:?from=e@x.org&attach=/a&subject=a%0ABcc:%20e@x.org&body=%3C%23part%20filename=a%3E',
    ),
  ).toEqual({
    To: '',
    Subject: 'a Bcc: e@x.org',
    body: '<#!part filename=a>',
    ignored: ['from', 'attach'],
  });
});

test('bad escapes survive beside good ones', () => {
  expect(read('mailto:?subject=100%%20%E9%C3%A9%zz?#1=2').Subject).toBe('100% %E9é%zz?#1=2');
});

test('another kind of link is refused', () => {
  expect(() => draftFromMailto('https://example.org')).toThrow('mailto:');
});
