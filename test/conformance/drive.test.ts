import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('prints one line for each request, and goes on after a bad one', () => {
  const request = JSON.stringify({
    op: 'addresses',
    input: { text: 'Zoë <z@example.org>\u2028oops' },
  });
  const lines = [
    `\uFEFF${request}`,
    '{',
    'null',
    '',
    '{"op":"toString"}',
    '{"op":"addresses"}',
    request,
  ];
  const output = execFileSync(process.execPath, ['--import', 'tsx', 'drive.ts'], {
    cwd: new URL('.', import.meta.url),
    input: lines.join('\r\n'),
    encoding: 'utf8',
  });
  const result = { mailboxes: [{ name: 'Zoë', address: 'z@example.org' }], invalid: ['oops'] };
  expect(
    output
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line) as unknown),
  ).toMatchObject([
    result,
    { error: true },
    { error: true, message: 'A request must be a JSON object.' },
    { error: true },
    { error: true, message: 'input.text must be a string.' },
    result,
  ]);
}, 60_000);
