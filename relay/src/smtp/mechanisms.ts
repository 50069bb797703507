import { SmtpFailure } from './failure';
import { urlSettingOf, type Credentials, type Mechanism, type SmtpServer } from './server';

/** RFC 5321 section 4.5.3.1.4, less the line end. */
const COMMAND_BYTES = 510;
/** RFC 4954 sections 4 and 6: the mechanism is at fault, not the password. */
const MECHANISM_REFUSED = [502, 504, 534, 538];

function unusable(message: string): SmtpFailure {
  return new SmtpFailure('login', 0, message, true);
}

function suited(credentials: Credentials, encrypted: boolean): Mechanism[] {
  if ('accessToken' in credentials) return ['XOAUTH2'];
  // CRAM-MD5 needs a server that keeps passwords unhashed, so it leads only where it hides one.
  return encrypted ? ['PLAIN', 'LOGIN', 'CRAM-MD5'] : ['CRAM-MD5', 'PLAIN', 'LOGIN'];
}

/** The mechanisms to try, in order. It throws if the credentials must not or cannot be sent. */
export function chooseMechanisms(
  server: SmtpServer,
  credentials: Credentials,
  link: { readonly encrypted: boolean; readonly offered: readonly string[] },
): Mechanism[] {
  const secret = 'password' in credentials ? 'password' : 'access token';
  if (!link.encrypted && !server.allowUnencryptedAuth) {
    const cause =
      server.tls === 'none' ? 'The link is unencrypted' : 'The SMTP server offers no TLS';
    throw unusable(
      `${cause}, so the ${secret} was not sent. To send it unencrypted, set allowUnencryptedAuth for the server, or put ?tls=none in ${urlSettingOf(server)}.`,
    );
  }
  if (link.offered.length === 0) {
    const fix = link.encrypted ? '' : ' Many servers offer it only after STARTTLS.';
    throw unusable(
      `The SMTP server offers no sign-in (AUTH).${fix} If it needs none, set SEALWAX_AUTH=token and give ${urlSettingOf(server)} no user.`,
    );
  }
  const wanted = suited(credentials, link.encrypted).filter(
    (mechanism) => mechanism === (server.mechanism ?? mechanism),
  );
  if (wanted.length === 0) {
    throw unusable(
      `The server's mechanism is set to ${server.mechanism}, which takes no ${secret}.`,
    );
  }
  const usable = wanted.filter((mechanism) => link.offered.includes(mechanism));
  if (usable.length > 0) return usable;
  const fix = server.mechanism ? ' Change or remove its mechanism setting.' : '';
  throw unusable(
    `The SMTP server offers sign-in by ${link.offered.join(', ')}, and not by ${wanted.join(' or ')}.${fix}`,
  );
}

/** A wrong password is not tried again another way, which would count towards a lock-out. */
export function mayTryNext(mechanism: Mechanism, { code }: SmtpFailure): boolean {
  return MECHANISM_REFUSED.includes(code) || (mechanism === 'CRAM-MD5' && code >= 500);
}

/** `say` sends a line and gives the reply. Throws unless the server takes the token. */
export async function exchangeXOAuth2(
  username: string,
  accessToken: string,
  say: (line: string) => Promise<string>,
): Promise<void> {
  const response = Buffer.from(`user=${username}\x01auth=Bearer ${accessToken}\x01\x01`).toString(
    'base64',
  );
  // RFC 4954 section 4: a response too long for the command goes on a line of its own.
  const command = `AUTH XOAUTH2 ${response}`;
  const fits = command.length <= COMMAND_BYTES;
  let reply = await say(fits ? command : 'AUTH XOAUTH2');
  if (!fits && reply.startsWith('334')) reply = await say(response);
  // A refusal comes as a challenge, which wants an empty answer before the real reply.
  if (reply.startsWith('334')) reply = await say('');
  if (!reply.startsWith('235')) throw new Error('The access token was not accepted');
}
