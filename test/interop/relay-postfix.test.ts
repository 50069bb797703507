import { expect, onTestFinished, test } from 'vitest';
import { POSTFIX_NOT_RUN, startPostfix } from '../support/postfix';
import { logIn, MESSAGE, relayForTest, submit } from '../support/relay-client';

test('Postfix takes mail over STARTTLS and AUTH, byte for byte, all or nothing', async ({
  skip,
}) => {
  if (POSTFIX_NOT_RUN) skip(POSTFIX_NOT_RUN);
  const postfix = await startPostfix();
  onTestFinished(() => postfix.stop());
  const relay = await relayForTest({
    SEALWAX_AUTH: 'smtp',
    SEALWAX_SMTP_URL: postfix.url,
    NODE_EXTRA_CA_CERTS: postfix.caFile,
  });
  const { username, password } = postfix;
  const { headers } = await logIn(relay, { username, password });

  const partly = await submit(relay, { headers, to: ['ana@example.org', 'nobody@example.org'] });
  expect(partly).toMatchObject({ outcome: 'refused', recipients: [{ code: 250 }, { code: 554 }] });

  const body = `${MESSAGE}Grüße\r\n.\r\nFrom here \r\n`;
  const result = await submit(relay, { headers, body, to: ['zoë@xn--strae-oqa.example.org'] });
  expect(result.outcome).toBe('accepted');
  expect(result.transcript).toEqual(
    expect.arrayContaining(['C: STARTTLS', 'C: AUTH PLAIN [hidden]']),
  );
  const delivered = (await postfix.nextMessage()).toString();
  expect(delivered).toContain('zoë@xn--strae-oqa.example.org');
  expect(delivered.slice(-body.length)).toBe(body);
  expect((await logIn(relay, { username, password: 'wrong' })).response.status).toBe(401);
});
