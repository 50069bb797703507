import { certificateFix, SmtpFailure } from '../smtp/failure';
import { urlSettingOf, type SmtpServer } from '../smtp/server';
import type { SmtpSession } from '../smtp/session';
import type { Reply } from '../smtp/transcript';

/** Outside any team's domains, as most recipients are (RFC 2606). */
const RECIPIENT = 'postmaster@example.com';

/** RFC 4954 section 6 gives 530, but Postfix and Exim only deny access or relaying. */
function insistsOnAuth({ code, text }: Reply, offersAuth: boolean): boolean {
  if (code === 530 || /authenticat|\bAUTH\b/i.test(text)) return true;
  return offersAuth && /relay|access denied/i.test(text) && !/sender address/i.test(text);
}

/** Begins an envelope and takes it back. There is no DATA, so nothing can be sent. */
export async function tryWithoutAccount(server: SmtpServer, session: SmtpSession): Promise<string> {
  let reply = await session.ask(`MAIL FROM:<${server.envelopeFrom ?? ''}>`);
  if (reply.code < 300) reply = await session.ask(`RCPT TO:<${RECIPIENT}>`);
  await session.ask('RSET').catch(() => undefined);
  if (reply.code < 300) return 'not used, and the server takes a recipient without it';
  const said = `${reply.code} ${reply.text}`;
  const fix =
    certificateFix(reply.text) ??
    (insistsOnAuth(reply, session.extensions.has('AUTH')) &&
      `Give the relay an account, such as user:password@ in ${urlSettingOf(server)}, or have the server trust this machine.`);
  if (!fix) return `not used; whether it is needed is unclear, since a trial envelope got ${said}`;
  throw new SmtpFailure(
    'login',
    0,
    `The SMTP server takes no mail without a sign-in (${said}). ${fix}`,
  );
}
