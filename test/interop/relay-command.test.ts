import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startOpenIdProvider } from '../support/openid-provider';
import { startRedis } from '../support/redis';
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

test('check tries the team folder, the issuer, Redis and mail with no account', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-team-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [smtp, redis, provider] = await Promise.all([
    smtpForTest(),
    startRedis(),
    startOpenIdProvider('http://localhost:8025'),
  ]);
  const environment = {
    ...provider.environment,
    SEALWAX_SMTP_URL: smtp.url,
    SEALWAX_REDIS_URL: redis.url,
    SEALWAX_SECRET: 'a secret',
    SEALWAX_TEAM_DIR: folder,
  };
  const working = await runCommand(['check'], environment);
  await Promise.all([redis.stop(), provider.stop()]);
  expect(working).toEqual(
    ending(0, /AUTH +not used, and.*\n\nTeam .*\nOpenID .*answers.*\nRedis +takes writes\n$/),
  );
  expect(smtp.commands.slice(1).join()).toMatch(/^MAIL FROM:<>,RCPT [^,]*,RSET(?:,QUIT)?$/);

  smtp.script.accounts = { ada: 'right' };
  const { code, output } = await runCommand(['check'], {
    ...environment,
    SEALWAX_TEAM_DIR: join(folder, 'missing'),
  });
  expect(code).toBe(1);
  expect(output.match(/^\w+(?= +failed$)/gm)).toEqual(['AUTH', 'Team', 'OpenID', 'Redis']);
  expect(output).toMatch(/\(530 [^]*_SMTP_URL[^]*_TEAM_DIR[^]*_OIDC_ISSUER[^]*ENOENT.*_REDIS_URL/);

  const identities = [{ server: 'default' }, { Server: 'notice' }];
  writeFileSync(
    join(folder, 'identities.json'),
    `\uFEFF${JSON.stringify({ identities })}`,
    'utf16le',
  );
  const relay = await relayForTest({ ...environment, SEALWAX_TOKEN: '', SEALWAX_REDIS_URL: '' });
  await vi.waitFor(() => {
    expect(relay.output()).toContain('The OpenID provider cannot be used');
    expect(relay.output().match(/Identity \d: .*? is “\w+”/g)).toEqual([
      'Identity 2: “server” is “notice”',
    ]);
  }, 20_000);
});
