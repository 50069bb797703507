import { expect, test } from 'vitest';
import { relayForTest, smtpForTest } from '../support/relay-client';
import { runCommand } from '../support/relay-process';

const sealwax = (...args) => runCommand(args);
const ending = (code, words) => ({ code, output: expect.stringMatching(words) });

test('help, version and a mistyped flag are answered', async () => {
  expect(await sealwax('--help')).toEqual(ending(0, /--smtp-url, SEALWAX_SMTP_URL/));
  expect(await sealwax('--version')).toEqual(ending(0, /^\d+\.\d+\.\d+\n$/));
  expect(await sealwax('--prot', '1')).toEqual(ending(1, /^sealwax: .*--prot.*--help\.\n$/));
});

test('a port in use is named', async () => {
  const { port } = new URL((await relayForTest({})).url);
  await expect(relayForTest({ SEALWAX_PORT: port })).rejects.toThrow(
    `Port ${port} on 127.0.0.1 is already in use`,
  );
});

test('check tries the account and sends no mail', async () => {
  const smtp = await smtpForTest({ accounts: { ada: 'right' } });
  const check = (password) =>
    sealwax('check', '--smtp-url', smtp.url.replace('//', `//ada:${password}@`));
  expect(await check('right')).toEqual(ending(0, /accepted for ada/));
  expect(await check('mistaken')).toEqual(ending(1, /refused the sign-in: 535/));
  expect(smtp.commands.join('\n')).not.toContain('MAIL');
});
