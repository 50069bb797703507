import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { beginUpload, lookUp, MESSAGE, submit, TOKEN } from '../support/relay-client';
import { startRelay } from '../support/relay-process';
import { startScriptedSmtp } from '../support/scripted-smtp';

const STATUS = { accepted: 200, deferred: 503, refused: 422, unknown: 502 };
const PATIENT = { timeout: 20_000 };

describe.each([[[]], [['PIPELINING']]])('a server that also offers %j', (extra) => {
  let smtp, relay;
  beforeAll(async () => {
    smtp = await startScriptedSmtp({ accounts: { ada: 'hunter-22' } });
    relay = await startRelay({
      SEALWAX_SMTP_URL: smtp.url.replace('//', '//ada:hunter-22@'),
      SEALWAX_TOKEN: TOKEN,
    });
  });
  afterAll(() => Promise.all([relay.stop(), smtp.stop()]));
  beforeEach(() => {
    Object.assign(smtp.script, { on: {}, extensions: ['8BITMIME', 'SMTPUTF8', ...extra] });
    smtp.messages.length = smtp.commands.length = 0;
  });

  const early = ['greeting', 'AUTH', 'MAIL', 'RCPT', 'DATA'];
  test.each([
    ...[...early, 'EHLO'].map((stage) => [stage, 'drop', 'deferred']),
    ...[...early, 'EHLO', 'dot'].map((stage) => [stage, '421 Closing', 'deferred']),
    ...[...early, 'dot'].map((stage) => [stage, '451 Later', 'deferred']),
    ...[...early, 'dot'].map((stage) => [stage, '554 Never', 'refused']),
    ['DATA', '250 Out of turn', 'deferred'],
  ])('%s answered by "%s" is %s, and the key tries again', async (stage, action, outcome) => {
    const key = randomUUID();
    smtp.script.on = { [stage]: action };
    expect(await submit(relay, { key })).toMatchObject({ outcome, status: STATUS[outcome] });
    expect((await lookUp(relay, key)).outcome).toBe(outcome);
    expect(smtp.messages).toHaveLength(0);
    smtp.script.on = {};
    expect((await submit(relay, { key })).outcome).toBe('accepted');
    expect(smtp.messages).toHaveLength(1);
  });

  test.each([
    ['250 Queued', 'accepted'],
    ['drop', 'unknown'],
    ['gibberish', 'unknown'],
    ['2 gibberish', 'unknown'],
  ])('the dot answered by "%s" is %s, and the key sends nothing more', async (dot, outcome) => {
    const key = randomUUID();
    smtp.script.on = { dot };
    const { headers, ...first } = await submit(relay, { key });
    expect(headers.get('Cache-Control')).toBe('no-store');
    expect(first).toMatchObject({ outcome, status: STATUS[outcome] });
    smtp.script.on = {};
    expect(await submit(relay, { key: key.toUpperCase() })).toMatchObject(first);
    expect(await lookUp(relay, key)).toMatchObject(first);
    expect(smtp.commands.filter((line) => line.startsWith('MAIL'))).toHaveLength(1);
    expect(smtp.messages).toHaveLength(1);
  });

  test.each([
    ['drop', 503],
    ['552 Too much', 422],
    ['250 Too early', 503],
  ])('"%s" in the middle of the content gives %i', async (content, status) => {
    smtp.script.on = { content };
    const [response] = await once(beginUpload(relay, {}), 'response');
    response.destroy();
    expect(response.statusCode).toBe(status);
    expect(smtp.messages).toHaveLength(0);
  });

  test.each([
    [[250, 550, 451], 'refused'],
    [[451, 250, 250], 'deferred'],
    [[550, 550, 550], 'refused'],
  ])('recipients answered %j are each reported, and nobody gets it', async (codes, outcome) => {
    const to = ['ana@example.org', 'bo@example.org', 'cy@example.org'];
    smtp.script.on = {
      RCPT: (line) => `${codes[to.findIndex((address) => line.includes(address))]} Words`,
    };
    expect(await submit(relay, { to })).toMatchObject({
      outcome,
      recipients: to.map((address, index) => ({ address, code: codes[index], text: 'Words' })),
    });
    expect(smtp.messages).toHaveLength(0);
  });

  test('a key in flight or with another envelope gets 409', async () => {
    const key = randomUUID();
    const upload = beginUpload(relay, { key });
    await vi.waitFor(() => expect(smtp.commands).toContain('DATA'), PATIENT);
    expect(await submit(relay, { key })).toMatchObject({ status: 409, reason: 'in-flight' });
    expect((await lookUp(relay, key)).status).toBe(409);
    await once(upload.end(), 'response');
    expect(await submit(relay, { key, to: ['bo@example.org'] })).toMatchObject({
      status: 409,
      outcome: 'refused',
    });
    expect(smtp.messages).toHaveLength(1);
  });

  test('one key posted ten times at once is sent once', async () => {
    const key = randomUUID();
    await Promise.all(Array.from({ length: 10 }, () => submit(relay, { key })));
    expect(smtp.messages).toHaveLength(1);
  });

  test('a cut-off upload never gets a final dot', async () => {
    const key = randomUUID();
    const upload = beginUpload(relay, { key });
    await vi.waitFor(() => expect(smtp.commands).toContain('DATA'), PATIENT);
    upload.destroy();
    await vi.waitFor(
      async () => expect((await lookUp(relay, key)).message).toMatch(/cut off/),
      PATIENT,
    );
    expect(smtp.messages).toHaveLength(0);
    expect((await submit(relay, { key })).outcome).toBe('accepted');
  });

  test('a client that leaves after its upload finds the result by key', async () => {
    const key = randomUUID();
    const upload = beginUpload(relay, { key }).end();
    smtp.script.on = { MAIL: () => void upload.destroy() };
    await vi.waitFor(
      async () => expect((await lookUp(relay, key)).outcome).toBe('accepted'),
      PATIENT,
    );
    expect(smtp.messages).toHaveLength(1);
  });

  test('no byte changes, whatever the dots, spaces and 8-bit text', async () => {
    const lines = `.\r\n..\r\n.a \t\r\nGr\xfc\xdfe\r\n${'.'.repeat(998)}\r\n`;
    const body = Buffer.from(MESSAGE + lines.repeat(3000), 'latin1');
    expect((await submit(relay, { body })).outcome).toBe('accepted');
    expect(smtp.messages[0].bytes.equals(body)).toBe(true);
  });

  test('a fault late in a large message withholds all of it', async () => {
    const body = `${MESSAGE}${'text\r\n'.repeat(500_000)}\n.\n${'text\r\n'.repeat(500_000)}`;
    expect(await submit(relay, { body })).toMatchObject({
      status: 400,
      message: expect.stringContaining('Line 500005'),
    });
    expect(smtp.messages).toHaveLength(0);
  });

  test('a folded Bcc header is refused before the server is contacted', async () => {
    expect(await submit(relay, { body: `bcc:\r\n bo@example.org\r\n${MESSAGE}` })).toMatchObject({
      status: 400,
      outcome: 'refused',
    });
    expect(smtp.commands).not.toContainEqual(expect.stringMatching(/^EHLO/));
  });

  test.each([
    [{ to: ['zoë@example.org'] }, 'zoë@example.org'],
    [{ from: 'zoë@example.org' }, 'zoë@example.org'],
    [{ body: `Reply-To: zoë@example.org\r\n${MESSAGE}` }, 'Reply-To'],
  ])('%j goes by SMTPUTF8, or is refused by name before MAIL', async (post, name) => {
    await submit(relay, post);
    expect(smtp.commands.join('\n').match(/ SMTPUTF8/g)).toHaveLength(1);
    smtp.script.extensions = ['8BITMIME'];
    expect(await submit(relay, post)).toMatchObject({
      status: 422,
      message: expect.stringContaining(name),
    });
    expect(smtp.commands.filter((line) => line.startsWith('MAIL'))).toHaveLength(1);
  });

  test('8-bit text is refused without 8BITMIME, and a large message by SIZE', async () => {
    smtp.script.extensions = ['SIZE 1000000'];
    expect((await submit(relay, { body: `${MESSAGE}Grüße\r\n` })).message).toMatch(/8BITMIME/);
    expect(await submit(relay, { body: MESSAGE + 'abcdefgh\r\n'.repeat(110_000) })).toMatchObject({
      status: 413,
      message: expect.stringMatching(/1\.1 MB.*1\.0 MB/),
    });
    expect(smtp.messages).toHaveLength(0);
  });

  test('500 long recipients fit, and 501 are refused', async () => {
    const to = Array.from(
      { length: 501 },
      (_, index) => `${'é'.repeat(30)}${index}@${'ü'.repeat(85)}.example.org`,
    );
    expect((await submit(relay, { to })).message).toMatch(/501.*500/);
    expect((await submit(relay, { to: to.slice(1) })).outcome).toBe('accepted');
    expect(smtp.messages[0].to).toEqual(to.slice(1));
  });

  test('a quoted local part keeps its comma and space', async () => {
    await submit(relay, { to: ['"lind, ana"@example.org', 'a+b%c@example.org'] });
    expect(smtp.messages[0].to).toEqual(['"lind, ana"@example.org', 'a+b%c@example.org']);
  });

  test.each([
    { key: 'seven' },
    { to: [] },
    { from: '' },
    { to: ['ana'] },
    { to: ['ana@example.org\r\nRSET'] },
    { from: 'ada@example.org> SIZE=1' },
    { body: '' },
  ])('the bad request %j is refused with 400', async (post) => {
    expect(await submit(relay, post)).toMatchObject({ status: 400, outcome: 'refused' });
  });

  test('the transcript hides the password even when the server repeats it', async () => {
    smtp.script.on = { AUTH: (line) => `535 Not ${line} or hunter-22` };
    const result = await submit(relay);
    const shown = JSON.stringify(result) + relay.output();
    expect(result.transcript).toContain('C: AUTH PLAIN [hidden]');
    expect(shown).not.toContain('hunter-22');
    expect(shown).not.toContain(btoa('\0ada\0hunter-22'));
  });
});
