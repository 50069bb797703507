import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { mailboxesIn } from '../address/parse-list';
import { checkDraft } from '../checks/run-checks';
import { getHeader, setHeader } from '../draft/headers';
import { bodyOffset, draftFromText, draftToText } from '../draft/text-form';
import { applyChanges } from '../edit/prose';
import { MailError } from '../mail-error';
import { securityOf } from '../mml/frame';
import { tagsIn } from '../mml/scan';
import { readMessage } from '../read/read-message';
import { citationSteps } from '../respond/cite';
import { editAsNew } from '../respond/edit-as-new';
import { DEFAULT_SETTINGS, resolveSettings } from '../settings/schema';
import { applyTemplate } from './apply';
import { fillGaps, withGapsFilled } from './fill-gaps';
import { gapsIn } from './gaps';
import { STANDARD_SOURCES } from './template';

const encode = (text) => new TextEncoder().encode(text);
const FROM = 'From: Ada <ada@example.org>\n';
const HEAD = `${FROM}To: Bo Berg <bo@x.org>, cy@x.org\nCc: di@x.org\nBcc: ed@x.org\nSubject: Plans\n`;
const BLANK = `${FROM}To: \nSubject: \n`;
const ORIGINAL = await readMessage(
  encode(`From: "Lind, Ana" <ana@lind.example>
To: ada@example.org
Cc: list@x.org
Bcc: hidden@x.org
Reply-To: desk@lind.example
Newsgroups: test.garden
Date: Tue, 3 Mar 2026 09:05:00 +0100
Subject: =?utf-8?q?Gr=C3=BC=C3=9Fe?=
X-Ticket: 41

One
> Two
`),
);
const FILES = {
  long: '\n'.repeat(20_000),
  'foo.bar': 'a\n\nb\n',
  'my notes-2': 'n',
  'logo.png': '\x89PNG\0\x01\x02\0\0',
};

function stateOf(head, body) {
  const draft = draftFromText(`${head}--text follows this line--\n${body.replace('|', '')}`);
  const caret = body.includes('|') ? bodyOffset(draft) + body.indexOf('|') : 0;
  return { draft, selection: { anchor: caret, head: caret } };
}

async function apply(
  source,
  { head = HEAD, body = '|', settings = {}, files = FILES, ...rest } = {},
) {
  const find = async (name) =>
    Object.hasOwn(files, name)
      ? {
          name,
          type: 'text/plain',
          bytes: typeof files[name] === 'string' ? encode(files[name]) : files[name],
        }
      : undefined;
  const state = await applyTemplate(source, stateOf(head, body), {
    settings: resolveSettings({ signature: 'Ada T.', ...settings }),
    identities: [],
    original: ORIGINAL,
    now: () => new Date(2026, 2, 9, 12),
    randomBytes: (length) => new Uint8Array(length),
    library: { find, pick: find },
    ask: async (label) => `<${label}>`,
    runCommand: async (name, args) => (name === 'join' ? `${args.join('/')}\n` : undefined),
    attach: ({ name, type, bytes }) => ({ id: name, name, type, size: bytes.length }),
    ...rest,
  });
  const { draft, selection } = state;
  const caret = selection.head - bodyOffset(draft);
  const shown = `${draft.body.slice(0, caret)}|${draft.body.slice(caret)}`;
  return { ...draft, state, shown, header: (name) => getHeader(draft.headers, name) };
}

describe('the language', () => {
  test.each([
    ['Plain (text) {stays} `as` <is> \\$$.\r\n', 'Plain (text) {stays} `as` <is> \\$.\n'],
    ['$$date costs $5, or 5 $', '$date costs $5, or 5 $'],
    ['$DATE, $(Date), ${date}.', '9 March 2026, 9 March 2026, 9 March 2026.'],
    ['$(date?%a, %F)', 'Mon, 2026-03-09'],
    ['$to $cc $subject', 'ada@example.org list@x.org Grüße'],
    ['$sender', '"Lind, Ana" <ana@lind.example>'],
    ['$quote', '> One\n>> Two\n'],
    ['See: $quote', 'See: \n> One\n>> Two\n'],
    ['$text', 'One\n> Two\n'],
    ['Bye\n$signature', 'Bye\n-- \nAda T.'],
    ['-- \n$signature$signature', '-- \nAda T.'],
    ['Yours, $signature', 'Yours, Ada T.'],
    ['$(message:to)', 'Bo Berg <bo@x.org>, cy@x.org'],
    ['$(message:cc) $(message:bcc) $(MESSAGE:Subject)', 'di@x.org ed@x.org Plans'],
    ['$(message:firstname)/$(message:lastname)', 'Bo/Berg'],
    ['$(original:date)', 'Tue, 3 Mar 2026 09:05:00 +0100'],
    ['$(original:date?%-d %b at %R)', '3 Mar at 09:05'],
    ['$(original:from)', '"Lind, Ana" <ana@lind.example>'],
    ['${original:subject} ${original:to} ${original:cc}', 'Grüße ada@example.org list@x.org'],
    ['$(original:fullname)/$(original:firstname)/$(original:lastname)', 'Lind, Ana/Ana/Lind'],
    ['$(original:replyto) $(original:newsgroups)', 'desk@lind.example test.garden'],
    ['$(original:domain)', 'lind.example'],
    ['$(original:header?x-ticket)[$(original:header?X-None)]', '41[]'],
    ['$(file:foo.bar)$<foo.bar<', 'a\n\nb\na\n\nb\n'],
    ['$(file:/home/ada/foo.bar)$<C:\\mail\\foo.bar<', 'a\n\nb\na\n\nb\n'],
    ['$(file:foo.bar?ASK,QUOTE)', '> a\n>\n> b\n'],
    ['$(file:"my notes-2")$(file:my notes\\-2)', 'nn'],
    ['$(cmd:whoami) $`whoami`', 'ada ada'],
    ['$(cmd:join?a, $subject,"b,c",d\\,e)!', 'a/Grüße/b,c/d,e!'],
    ['$`join a  "b c"` $`echo $`date +%Y``', 'a/b c 2026'],
    ['$(ask:Which day, then?)', '<Which day, then?>'],
    ['[$(subject+8)][$(subject-8)][$(subject=8)]', '[   Grüße][Grüße   ][ Grüße  ]'],
    ['[$(subject-3)][$(subject-3!)][${subject+3!}][$(subject=7!)]', '[Grüße][Grü][Grü][ Grüße ]'],
    ['[$(cmd:echo?予算案-5!)][$(cmd:echo?👩‍👩‍👧e\u0301x+3!)]', '[予算 ][👩‍👩‍👧e\u0301]'],
  ])('expands %j', async (source, text) => {
    expect((await apply(source)).body).toBe(text);
  });

  test.each([
    ['$(header:X-UnixName?$`whoami`)', 'X-UnixName', 'ada'],
    ['$(header:to?"Berg, Bo" <bo@x.org>, cy@x.org)', 'To', '"Berg, Bo" <bo@x.org>, cy@x.org'],
    ['$(header:Subject?Why (not)? 2026-12)', 'Subject', 'Why (not)? 2026-12'],
    ['$(header:Subject?"Re: $subject :)")', 'Subject', 'Re: Grüße :)'],
    ['${header:Subject?[x] $(message:subject+6)}', 'Subject', '[x]  Plans'],
    ['$(header:Cc?)', 'Cc', ''],
  ])('sets a header with %s', async (source, name, value) => {
    const { header, body } = await apply(source);
    expect([header(name), body]).toEqual([value, '']);
  });

  test('inserts at the caret, and leaves it at $cursor or else after the text', async () => {
    expect((await apply('a$cursor b$(header:X?y)', { body: '1|2' })).shown).toBe('1a| b2');
    expect((await apply('ab', { body: '1|2' })).shown).toBe('1ab|2');
    expect((await apply('ab', { body: '1\n\n-- \nMe\n' })).shown).toBe('1\nab|\n\n-- \nMe\n');
  });

  test('never doubles a signature', async () => {
    const moved = await apply('$cursor\n$signature\n$quote', { body: '|\n-- \nAda T.\n' });
    expect(moved.shown).toBe('|\n-- \nAda T.\n> One\n>> Two\n');
    const edited = await apply('Hi\n$signature', { body: '|\n-- \nAda, away\n' });
    expect(edited.body.match(/^-- $/gm)).toHaveLength(1);
  });

  test('attaches files, and the original once and without its Bcc', async () => {
    const attach = vi.fn(({ name, type, bytes }) => ({ id: name, name, type, size: bytes.length }));
    const source = 'Hi$(attach:foo.bar)$(attach:logo.png?ask)$quote822$QUOTE822!';
    const { files, body, shown } = await apply(source, { attach });
    expect(files.map(({ name }) => name)).toEqual(['foo.bar', 'logo.png', 'Grüße.eml']);
    expect(tagsIn(body)).toHaveLength(6);
    expect(shown).toMatch(/^Hi!\|<#part/);
    const enclosed = new TextDecoder().decode(attach.mock.calls[2][0].bytes);
    expect(enclosed).toContain('> Two');
    expect(enclosed).not.toContain('hidden@');
  });

  test('says when the charset of a file was guessed', async () => {
    const note = vi.fn();
    await apply('$<a<$<b<', { note, files: { a: 'fine', b: Uint8Array.of(0x47, 0xfc) } });
    expect(note.mock.calls).toEqual([[expect.stringMatching(/^“b”.*not valid Unicode/)]]);
  });

  test('asks for a label once', async () => {
    const ask = vi.fn(async () => '7');
    expect((await apply('$(ask:Room) $(ask:room+2)', { ask })).body).toBe('7  7');
    expect(ask.mock.calls).toEqual([['Room']]);
  });

  test.each([
    ['$(ask:Room)', 'cancelled'],
    ['$(file:none?ask)', 'cancelled'],
    ['$(file:none)', 'template-file'],
    ['$(file:logo.png)', 'template-file'],
    ['$(file:foo.bar?$date)', 'template-syntax'],
    ['$(file:long+9)', 'template-limit'],
    ['$`fortune`', 'template-command'],
    ['$(python:x)', 'template-syntax'],
    ['$quote', 'no-original'],
    ['$subject', 'no-original'],
    ['$(original:from)', 'no-original'],
    ['$(header:Subject?$(message:subject)$(message:subject))'.repeat(40), 'template-limit'],
  ])('refuses %.30s and attaches nothing', async (source, code) => {
    const attach = vi.fn();
    const options = { original: undefined, ask: async () => undefined, attach };
    await expect(apply(`$(attach:foo.bar)${source}`, options)).rejects.toMatchObject({ code });
    expect(attach).not.toHaveBeenCalled();
  });

  test.each([
    ['a byte order mark', encode('\uFEFFGrüße\r\n')],
    [
      'UTF-16',
      new Uint8Array(new Uint16Array([...'\uFEFFGrüße\r\n'].map((c) => c.charCodeAt(0))).buffer),
    ],
    ['Windows-1252', Uint8Array.from('Grüße\r', (c) => c.charCodeAt(0))],
  ])('reads a file saved with %s', async (_, bytes) => {
    expect((await apply('$<a<', { files: { a: bytes } })).body).toBe('Grüße\n');
  });

  test.each([
    ['below', '|'],
    ['above', '|'],
    ['below', '|\n-- \nMe\n'],
    ['above', '|\n-- \nMe\n'],
  ])('the standard reply equals ordinary quoting (%s, %j)', async (replyPosition, body) => {
    const settings = { replyPosition };
    const steps = citationSteps(stateOf(HEAD, body), ORIGINAL, resolveSettings(settings));
    expect((await apply(STANDARD_SOURCES.reply, { settings, body })).state).toEqual(steps.at(-1));
  });
});

describe('a value is only text', () => {
  const HOSTILE = '$(header:Bcc?spy@x.org) <#part filename=a> ⟦first name⟧';
  const PLAIN = '$(header:Bcc?spy@x.org) <#!part filename=a> [first name]';

  test('from an original', async () => {
    const word = `=?utf-8?q?${encodeURIComponent(`${HOSTILE}\nBcc: spy@x.org`).replaceAll('%', '=').replaceAll('(', '=28').replaceAll(')', '=29')}?=`;
    const original = await readMessage(
      encode(`From: ${word} <a@x.org>\nSubject: ${word}\n\n${HOSTILE}\n`),
    );
    const source =
      '$subject\n$(original:fullname)\n$text$(header:To?$(original:fullname) <a@x.org>)';
    const { body, header } = await apply(source, { original, head: BLANK });
    expect(body).toBe(`${PLAIN} Bcc: spy@x.org\n`.repeat(2) + `${PLAIN}\n`);
    expect(header('Bcc')).toBeUndefined();
    expect(mailboxesIn(header('To')).map(({ address }) => address)).toEqual(['a@x.org']);
  });

  test.each(['$(ask:A)', '$<a<', '$`script`'])('from %s', async (source) => {
    const give = async () => `${HOSTILE}\nBcc: spy@x.org`;
    const options = { ask: give, runCommand: give, files: { a: await give() }, head: BLANK };
    const { body, state } = await apply(`${source}$(header:Subject?${source})`, options);
    expect(body).toBe(`${PLAIN}\nBcc: spy@x.org`);
    expect(state.draft.headers).toHaveLength(3);
    expect(state.draft.headers[2].value).not.toContain('\n');
  });

  test('even where it completes what stands beside it', async () => {
    const ask = async (label) => label;
    const { body } = await apply('$(ask:#pa)$(ask:rt>) ⟦$(ask:To)⟧', { ask, body: '<|' });
    expect(body).toBe('<#!part> [To]');
  });

  test('while tags that the user wrote stay live, and take no protection away', async () => {
    const source = '<#secure method=pgpmime mode=sign>\n<#part type=text/x-diff>$subject<#/part>';
    const { body } = await apply(source, { body: '<#secure method=pgpmime mode=encrypt>\n|' });
    expect(securityOf(body).mode).toBe('signencrypt');
    expect(tagsIn(body).map(({ name }) => name)).toEqual(['secure', 'part', 'part']);
  });

  test('and what came encrypted leaves encrypted', async () => {
    const encryption = { state: 'decrypted', hidesSubject: true };
    const original = { ...ORIGINAL, protection: { method: 'pgpmime', signatures: [], encryption } };
    const { shown } = await apply('a$cursor $subject', { original });
    expect(shown).toBe('<#secure method=pgpmime mode=encrypt>\na| Grüße');
    expect((await apply('a', { original })).body).toBe('a');
  });

  test('in random templates, which fail only with a clear error', async () => {
    const soup = (...words) =>
      fc
        .array(fc.constantFrom(...words), { maxLength: 12, size: 'max' })
        .map((all) => all.join(''));
    const sources = soup(
      '$(ask:a)',
      '$(ask:b)',
      '$(ask:c-2!)',
      '$(header:Subject?$(ask:d))',
      '$(',
      '$`',
      '$<',
      '$',
      ')',
      '"',
      '\\',
      '?',
      '+3',
      'date',
      '<',
      '$cursor',
      '$quote',
      '\n',
    );
    const values = fc.array(
      soup('<', '#', '<#', 'part>', 'secure>', '⟦', 'To⟧', '\n', '\r', 'Bcc: x', '$('),
      { minLength: 4 },
    );
    let applied = 0;
    await fc.assert(
      fc.asyncProperty(sources, values, async (source, [...answers]) => {
        const result = await apply(source, { ask: async () => answers.pop() }).catch((error) => {
          if (!(error instanceof MailError)) throw error;
        });
        if (!result) return;
        applied += 1;
        expect([tagsIn(result.body), gapsIn(result.body)]).toEqual([[], []]);
        expect(draftFromText(draftToText(result)).headers).toHaveLength(5);
      }),
      { seed: 6, numRuns: 600 },
    );
    expect(applied).toBeGreaterThan(100);
  });
});

describe('gaps', () => {
  const addressed = (draft, to) => ({ ...draft, headers: setHeader(draft.headers, 'To', to) });
  const warnings = async (draft) =>
    (await checkDraft(draft, { settings: DEFAULT_SETTINGS, server: null })).filter(
      ({ check }) => check === 'gap',
    );

  test.each([
    ['Ana Lind <ana@example.org>', 'Hello Ana'],
    ['"Dr. Ana Lind" <ana@example.org>', 'Hello Ana'],
    ['ana@example.org', 'Hello ⟦first name⟧'],
    ['"ana@example.org" <ana@example.org>', 'Hello ⟦first name⟧'],
    ['', 'Hello ⟦first name⟧'],
  ])('greets %j', async (to, text) => {
    const draft = await apply('Hello $(message:firstname)', { head: `${FROM}To: ${to}\n` });
    expect(draft.body).toBe(text);
    expect(await warnings(draft)).toHaveLength(gapsIn(text).length);
  });

  test('survive saving, warn, and fill when the value is known', async () => {
    const source =
      '$(header:Subject?For $(message:firstname))[$(message:lastname+6)] $(message:cc)';
    const saved = draftFromText(draftToText(await apply(source, { head: BLANK })));
    expect((await warnings(saved)).map(({ place }) => place.kind)).toEqual([
      'header',
      'body',
      'body',
    ]);
    expect(fillGaps(saved).changes).toEqual([]);
    const draft = addressed(saved, 'Ana Lind <ana@x.org>');
    expect(fillGaps(draft).changes).toEqual([{ from: 1, to: 14, insert: '  Lind' }]);
    expect(draftToText(withGapsFilled(draft)).replace(/^X-Sealwax-Filled.*\n/m, '')).toBe(
      `${FROM}To: Ana Lind <ana@x.org>\nSubject: For Ana\n--text follows this line--\n[  Lind] ⟦Cc⟧`,
    );
  });

  describe('once filled', () => {
    const SOURCE =
      '$(header:Subject?For $(message:firstname))Hi $(message:firstname) $(message:lastname),';
    const reloaded = (draft) => draftFromText(draftToText(draft));
    const sentTo = (draft, to) => reloaded(withGapsFilled(addressed(reloaded(draft), to)));
    const shown = ({ headers, body }) => `${getHeader(headers, 'Subject')} | ${body}`;
    const started = (head, source = SOURCE) => apply(source, { head, followsHeaders: true });

    test.each([BLANK, HEAD])('follow To, from %j', async (head) => {
      const first = sentTo(await started(head), 'Łukasz Żak <l@x.org>');
      expect(shown(first)).toBe('For Łukasz | Hi Łukasz Żak,');
      const written = { ...first, body: `${first.body}\nAsk Łukasz.\n> Hi Łukasz Żak,` };
      const second = sentTo(written, 'Bob Ray <b@x.org>');
      expect(shown(second)).toBe('For Bob | Hi Bob Ray,\nAsk Łukasz.\n> Hi Łukasz Żak,');
      expect(await warnings(second)).toEqual([]);
      expect(withGapsFilled(second)).toEqual(second);
      const nameless = sentTo(first, 'b@x.org');
      expect(shown(nameless)).toBe('For ⟦first name⟧ | Hi ⟦first name⟧ ⟦last name⟧,');
      expect(shown(sentTo(nameless, 'Bob Ray <b@x.org>'))).toBe('For Bob | Hi Bob Ray,');
    });

    test.each([
      [
        'Dear Bo!',
        ['The template wrote “Bo” for ⟦first name⟧, but the recipients have changed since.'],
      ],
      ['Hi Bosse,', []],
    ])('stay when edited to %j, and warn of a name that is left', async (body, messages) => {
      const edited = { ...(await started(HEAD, 'Hi $(message:firstname),')), body };
      expect(await warnings(edited)).toEqual([]);
      const draft = sentTo(edited, 'Cy Ray <c@x.org>');
      expect(draft.body).toBe(body);
      expect((await warnings(draft)).map(({ message }) => message)).toEqual(messages);
    });

    test('do not make a header follow itself', async () => {
      const draft = await started(HEAD, '$(header:Subject?[x] $(message:subject))');
      expect(shown(sentTo(draft, 'c@x.org'))).toBe('[x] Plans | ');
    });
  });

  test('cannot be brought in by an original', async () => {
    const original = await readMessage(
      encode('From: a@x.org\nContent-Type: text/plain; charset=utf-8\n\nHi ⟦first name⟧\n'),
    );
    const quoted = (settings) =>
      citationSteps(stateOf(HEAD, '|'), original, resolveSettings(settings)).at(-1).draft.body;
    expect(quoted({})).toContain('> Hi ⟦first name⟧');
    expect(quoted({ quotePrefix: '| ' })).toContain('| Hi [first name]');
    const { draft } = await editAsNew(original, { settings: DEFAULT_SETTINGS, identities: [] });
    expect(draft.body).toBe('Hi [first name]\n');
  });

  test('fill from a header that the template sets further down', async () => {
    const source = 'Hi $(message:firstname)$(header:To?Bo <bo@x.org>)';
    expect((await apply(source, { head: BLANK })).shown).toBe('Hi Bo|');
  });

  test('fill with plain text', () => {
    const draft = addressed(
      stateOf(BLANK, '⟦first name⟧⟦last name⟧').draft,
      '"<#pa rt> ⟦To⟧" <a@x.org>',
    );
    expect(applyChanges(draft.body, fillGaps(draft).changes)).toBe('<#!part> [To]');
  });

  test('are never found in someone else’s text', async () => {
    const body = '⟦x⟧\n> ⟦To⟧\n-------- Forwarded message --------\n⟦To⟧';
    const { draft } = stateOf(`${FROM}To: a@x.org\nSubject: Re: ⟦To⟧\n`, body);
    expect(withGapsFilled(draft)).toBe(draft);
    expect(await warnings(draft)).toEqual([]);
  });
});
