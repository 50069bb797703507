import { expect, it } from 'vitest';
import { getHeader } from '../draft/headers';
import { parseMml } from '../mml/parse';
import { runCommand, runHook } from './run';
import { runInSandbox } from './sandbox';
import { readScriptFile } from './script-file';
import { STARTER_SCRIPT } from './starter';
import { SAMPLE, tryScript } from './try';

const input = { ...SAMPLE, method: 'pgpmime' };
const sandbox = (source, call) => runInSandbox(source, call, () => 0);
const withBody = (body) => ({ draft: { ...SAMPLE.draft, body } });
const run = (code, more = {}, box = sandbox) =>
  runHook(
    box,
    { name: 'Mine', source: `function beforeSending(draft, original) {\n${code}\n}` },
    'beforeSending',
    { ...input, ...more },
  );

it('gives back the very same draft when nothing changed', async () => {
  expect((await run('')).draft).toBe(SAMPLE.draft);
});

it('keeps the draft’s tags, wherever the last parse of another text stopped', async () => {
  const body = '<#part type=text/html>\n<p>Hi</p>\n';
  const { draft } = await run('draft.text += "Bye"', withBody(body), async (source, call) => {
    const result = await sandbox(source, call);
    expect(() => parseMml('A half-typed <#part')).toThrow();
    return result;
  });
  expect(draft.body).toBe(`${body}Bye`);
});

it('reports a refusal, and drops what the script had changed', async () => {
  expect(await run('draft.text = ""; refuse("No.")')).toMatchObject({
    refusal: 'No.',
    draft: SAMPLE.draft,
  });
  expect((await run('return false')).refusal).toBe('');
});

it.each([
  ['nothing.here', /“Mine” failed at line 2\. ReferenceError/],
  ['let = = 1', /line 2\. SyntaxError/],
  ['throw "no"', /It threw "no"/],
  ['const all = []; for (;;) all.push(new Uint8Array(4e6))', /more than 64 MB/],
  ['const all = []; for (;;) all.push({ a: [1] })', /more than 64 MB/],
  ['beforeSending(draft)', /stack/],
  ['return Promise.resolve()', /async/],
  ['return 5', /return the draft/],
  ['draft.text = null', /not text/],
  ['draft.set("Bad name", "x")', /not a header name/],
  ['draft.set("Subject", undefined)', /Subject is not text/],
  ['draft.set("X-Sealwax-Format", "x")', /itself/],
])('explains the failure of %s', async (code, message) => {
  await expect(run(code)).rejects.toThrow(message);
});

it('stops an endless script, even one that catches errors', async () => {
  let time = 0;
  const hurried = (source, call) => runInSandbox(source, call, () => (time += 100));
  await expect(run('for (;;) try { for (;;); } catch {}', {}, hurried)).rejects.toThrow(
    'more than 2 seconds',
  );
});

it('offers nothing of the host', async () => {
  const names = ['fetch', 'process', 'document', 'indexedDB', 'postMessage', 'require', 'std'];
  const { log } = await run(
    `console.log(${JSON.stringify(names)}.filter((name) => name in globalThis))`,
  );
  expect(log).toEqual(['[]']);
});

it('keeps what comes from the original as text', async () => {
  const original = { headers: [], text: 'a\nBcc: eve@example.org\n<#part filename=x>' };
  const { draft } = await run('draft.set("Subject", original.text); draft.text = original.text', {
    original,
  });
  expect(getHeader(draft.headers, 'Subject')).toBe('a Bcc: eve@example.org <#part filename=x>');
  expect(draft.body).toBe('a\nBcc: eve@example.org\n<#!part filename=x>');
});

it('keeps encryption, of the message and of a part', async () => {
  const whole = withBody('<#secure method=pgpmime mode=encrypt>\nSecret');
  expect((await run('draft.text = "New"', whole)).draft.body).toMatch(/mode=encrypt>\nNew$/);
  await expect(run('draft.encrypt = false', whole)).rejects.toThrow('cannot turn');
  const part = withBody('<#part encrypt=pgpmime>\nSecret\n<#/part>\n');
  expect((await run('draft.text += "More"', part)).draft.body).toBe(`${part.draft.body}More`);
  await expect(run('draft.text = "Secret"', part)).rejects.toThrow('MML tag');
});

it('finds a command in any letter case, and no inherited one', async () => {
  const script = { name: 'Mine', source: 'const commands = { Join: (a, b) => a + b }' };
  expect(await runCommand(sandbox, script, 'join', ['"a', 'ü'])).toBe('"aü');
  expect(await runCommand(sandbox, script, 'toString', [])).toBeUndefined();
});

it('tries each function of the starter', async () => {
  expect(await tryScript(sandbox, { name: 'Starter', source: STARTER_SCRIPT }, input)).toMatch(
    /^setUp changes Importance\n.*\nbeforeSending changes Subject\n {2}Subject: Re: Lunch\ncmd:greeting gives/,
  );
});

it.each([
  ['utf8', '// Grüße\nlet a;\n'],
  ['utf8', '\uFEFF// Grüße\r\nlet a;\r\n'],
  ['utf16le', '\uFEFF// Grüße\r\nlet a;\r\n'],
  ['latin1', '// Grüße\rlet a;\r'],
])('imports a script in %s, turned off', (encoding, text) => {
  expect(readScriptFile('Mine.JS', Buffer.from(text, encoding))).toEqual({
    name: 'Mine',
    source: '// Grüße\nlet a;\n',
    enabled: false,
  });
});
