import { formatSize } from '@sealwax/shared/protocol/limits';
import type { Config } from '../config/config';
import { SmtpFailure } from '../smtp/failure';
import { authorityOf } from '../smtp/server';
import { SmtpSession } from '../smtp/session';

/** Opens a session as a send would, sends no mail, and says whether that worked. */
export async function check({ servers: [server] }: Config): Promise<boolean> {
  if (!server) {
    console.log(
      'The configuration is valid. SEALWAX_SMTP_URL is unset, so mail is caught, not delivered.',
    );
    return true;
  }
  const session = new SmtpSession(server);
  const yesOrNo = (value: boolean): string => (value ? 'yes' : 'no');
  console.log(`Server     ${authorityOf(server)}`);
  try {
    const support = await session.open(server.credentials);
    const account = server.credentials?.username;
    console.log(`TLS        ${session.encrypted ? 'yes, certificate verified' : 'no'}`);
    console.log(
      `Sign-in    ${account ? `accepted for ${account}` : 'not tried: the URL holds no account'}`,
    );
    console.log(`SMTPUTF8   ${yesOrNo(support.smtpUtf8)}`);
    console.log(`8BITMIME   ${yesOrNo(support.eightBitMime)}`);
    console.log(`Size limit ${support.size ? formatSize(support.size) : 'none named'}`);
    return true;
  } catch (error) {
    if (!(error instanceof SmtpFailure)) throw error;
    console.error(
      [...session.transcript.lines.map((line) => `  ${line}`), error.message].join('\n'),
    );
    return false;
  } finally {
    session.close();
  }
}
