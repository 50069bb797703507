import { describe, expect, test } from 'vitest';
import { isIncomplete, parseAddressList } from './parse-list';

/** `name|address` for a mailbox, `name[members]` for a group and `!text` for what is invalid. */
function outline(text: string) {
  return parseAddressList(text).map((entry) => {
    if (entry.kind === 'invalid') return `!${entry.text}`;
    if (entry.kind === 'mailbox') return `${entry.mailbox.name}|${entry.mailbox.address}`;
    return `${entry.name}[${entry.members.map(({ address }) => address).join(' ')}]`;
  });
}

function reads(cases: string[][]) {
  test.each(cases)('reads %j', (text, ...expected) => {
    expect(outline(text)).toEqual(expected);
  });
}

describe('RFC 5322 and 6532', () => {
  reads([
    [' , ,'],
    ['Ana Lind <a@x.org>, b@x.org', 'Ana Lind|a@x.org', '|b@x.org'],
    ['"Lind, \\"Ana\\"" <a@x.org>', 'Lind, "Ana"|a@x.org'],
    ['a@x.org (Lind, Ana (Sales))', 'Lind, Ana (Sales)|a@x.org'],
    ['Pete(a \\) chap) <pete(his)@x.org(host)>', 'Pete|pete@x.org'],
    ['Joe Q. Public <@a.org,@b.org:joe . q @ x.org>', 'Joe Q. Public|joe.q@x.org'],
    ['"a b,c@d"@x.org, "a"."b"@x.org', '|"a b,c@d"@x.org', '|a.b@x.org'],
    ["o'neil+tag@x.org", "|o'neil+tag@x.org"],
    ['a@[IPv6:::1]', '|a@[IPv6:::1]'],
    ['Team: a@x.org, Bo <b@x.org>; (end), c@x.org', 'Team[a@x.org b@x.org]', '|c@x.org'],
    ['undisclosed-recipients:;', 'undisclosed-recipients[]'],
    ['Ana\r\n\tLind\r\n <a@x.org>,\r\n b@x.org', 'Ana Lind|a@x.org', '|b@x.org'],
    ['田中 <たなか@例え.jp>', '田中|たなか@例え.jp'],
    ['=?UTF-8?Q?B=C3=A4r=2C_Ola?= <o@x.org>', '=?UTF-8?Q?B=C3=A4r=2C_Ola?=|o@x.org'],
  ]);
});

describe('pasted lists', () => {
  reads([
    [
      'Lind, Ana <a@x.org>; b@x.org\r\nc@x.org\toops',
      'Lind, Ana|a@x.org',
      '|b@x.org',
      '|c@x.org',
      '!oops',
    ],
    [
      'Lind, Ana (HR) <a@x.org>, Ek, Bo, PhD <b@x.org>',
      'Lind, Ana (HR)|a@x.org',
      'Ek, Bo, PhD|b@x.org',
    ],
    ['a@x.org b@x.org Cy <c@x.org> <d@x.org>', '|a@x.org', '|b@x.org', 'Cy|c@x.org', '|d@x.org'],
    ["'a@x.org'; 'Bo Ek' <b@x.org>; \"c@x.org\"", '|a@x.org', 'Bo Ek|b@x.org', '|c@x.org'],
    ['Lind, Ana [mailto:a@x.org]', 'Lind, Ana|a@x.org'],
    ['a@x.org<mailto:a@x.org>; Bo <b@x.org<mailto:b@x.org>>', '|a@x.org', 'Bo|b@x.org'],
    ['MAILTO:a%2Bq3@x.org?subject=1+1', '|a+q3@x.org'],
    ['Ana\tLind\ta@x.org\nEk, Bo\t\tb@x.org\n', 'Ana Lind|a@x.org', 'Ek, Bo|b@x.org'],
    ['\uFEFFAna\u00A0Lind\u00A0<\u200Ba@x.org\u200D\u202C>', 'Ana Lind|a@x.org'],
    ['田中＜ａ＠x.org＞，b@x.org（王）；c@x.org、', '田中|a@x.org', '王|b@x.org', '|c@x.org'],
    ['“Lind, Ana” <a@x.org>', 'Lind, Ana|a@x.org'],
    ['To: a@x.org; b@x.org\nCc: c@x.org', '|a@x.org', '|b@x.org', '|c@x.org'],
    ['a@x.org\u200B\u200D', '|a@x.org'],
    ['Ana Lind a@x.org', 'Ana Lind|a@x.org'],
    ['Ana @ Work <a@x.org>', 'Ana @ Work|a@x.org'],
    ['a@x.org\rb@x.org\n  c@x.org', '|a@x.org', '|b@x.org', '|c@x.org'],
  ]);
});

describe('what cannot be read', () => {
  reads([
    ['oops, a@x.org', '!oops', '|a@x.org'],
    ['oops, Ana <a@x.org>', '!oops', 'Ana|a@x.org'],
    ['a@x.org oops b@x.org', '|a@x.org', '!oops', '|b@x.org'],
    ['a@x.org\toops\tb@x.org', '|a@x.org', '!oops', '|b@x.org'],
    ['ana lind@x.org', '!ana lind@x.org'],
    ['a@@x.org, a@, @x.org', '!a@@x.org', '!a@', '!@x.org'],
    ['a@@x.org Bo <b@x.org>', '!a@@x.org', 'Bo|b@x.org'],
    ['a@x.org"z" b@x.org', '!a@x.org"z"', '|b@x.org'],
    ['"b .a@x.org"', '!b .a@x.org'],
    ['a@x.org. b@x.org', '!a@x.org.', '|b@x.org'],
    ['Ana <a@x.org, Bo <b@x.org>', '!Ana <a@x.org', 'Bo|b@x.org'],
    ['"Ana <a@x.org>; b@x.org', '!"Ana <a@x.org>', '|b@x.org'],
    ['Team: a@x.org, oops;', '!Team: a@x.org, oops;'],
    ['https://x.org/a, (b@x.org)', '!https://x.org/a', '!(b@x.org)'],
    ['mailto:a@x.org%0D%0ABcc:b@x.org', '!mailto:a@x.org%0D%0ABcc:b@x.org'],
    ['mailto:a@x.org?cc=b@x.org', '!mailto:a@x.org?cc=b@x.org'],
  ]);

  test('is pointed at, with a reason', () => {
    expect(parseAddressList('a@x.org;  bo@ ')[1]).toMatchObject({
      from: 10,
      to: 13,
      reason: 'The domain after the @ is missing.',
    });
  });
});

test.each(['(', '<', '"\\', '[', '“', 'a ', 'a,', 'a:', 'a\t', '<>', '\n ', 'a@b ', 'a@b (c) '])(
  'copes with %j repeated 10,000 times',
  (piece) => {
    expect(outline(`${piece.repeat(10_000)}\n;;z@x.org`).at(-1)).toBe('|z@x.org');
  },
);

test.each(['"Lind', '“Lind', 'a@x.org (Lind', 'Ana <a', 'Team: a@x.org'])(
  'a comma after %j does not end the recipient',
  (text) => {
    expect(isIncomplete(text)).toBe(true);
  },
);

test.each(['', 'oops', '"Lind" <a@x.org>', 'Team: a@x.org;', 'mailto:a@x.org', "o'neil@x.org"])(
  'a comma after %j ends the recipient',
  (text) => {
    expect(isIncomplete(text)).toBe(false);
  },
);
