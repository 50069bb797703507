import { lookup } from 'node:dns/promises';
import { isIP } from 'node:net';
import { formatSize } from '@sealwax/shared/protocol/limits';
import { asWritten } from '../config/as-written';
import type { Config } from '../config/config';
import { dial } from '../smtp/dial';
import { explainConnection, SmtpFailure, type ConnectionError } from '../smtp/failure';
import { Link } from '../smtp/link';
import { chooseMechanisms } from '../smtp/mechanisms';
import { authorityOf, type SmtpServer } from '../smtp/server';
import { SmtpSession } from '../smtp/session';
import { IMPATIENT } from '../smtp/timeouts';
import { tryWithoutAccount } from './check-no-account';
import { checkServices } from './check-services';
import { noticesOf } from './notices';
import { report } from './report';

const FEATURES = ['SMTPUTF8', '8BITMIME', 'PIPELINING', 'DSN', 'REQUIRETLS'];

async function addressesOf(server: SmtpServer): Promise<string> {
  if (isIP(server.host)) return 'not needed for an IP address';
  const found = await lookup(server.host, { all: true }).catch((error: ConnectionError) => {
    throw new SmtpFailure('connect', 0, explainConnection(error, server));
  });
  return found.map(({ address }) => address).join(', ');
}

function reportSession({ tls, extensions, support }: SmtpSession): void {
  const issuer = tls?.certificate.issuer?.CN ?? 'its CA';
  report(
    'TLS',
    tls
      ? `${tls.protocol}, certificate verified, from ${String(issuer)}, until ${tls.certificate.valid_to}`
      : 'none: mail crosses this link unencrypted',
  );
  report('EHLO', extensions.size > 0 ? 'accepted' : 'no extensions offered');
  for (const feature of FEATURES) report(feature, extensions.has(feature) ? 'yes' : 'no');
  report('Size limit', support.size ? formatSize(support.size) : 'none named');
}

async function tryAccount(
  server: SmtpServer,
  session: SmtpSession,
  { auth }: Config,
): Promise<string> {
  const offered = session.extensions.get('AUTH') ?? [];
  if (server.account === 'none') return tryWithoutAccount(server, session);
  if (server.account === 'user') {
    // Nothing is sent: this finds what would stop every user.
    const kind = auth === 'smtp' ? { password: '' } : { accessToken: '' };
    const [first] = chooseMechanisms(
      server,
      { username: '', ...kind },
      { encrypted: session.tls !== null, offered },
    );
    return `not tried: each user's own account will sign in, by ${first}`;
  }
  const mechanism = await new Link(server).signIn(session, null);
  return `accepted for ${(server.oauth2 ?? server.credentials)?.username}, by ${mechanism}`;
}

/** Opening a session is several steps, and its conversation shows how far it came. */
function openingStep(
  { transcript, tls }: SmtpSession,
  server: SmtpServer,
  { message }: SmtpFailure,
): string {
  if (/client certificate/.test(message)) return 'TLS';
  const command = transcript.lines.findLast((line) => line.startsWith('C: ')) ?? '';
  if (/^C: (?:EH|HE)LO/.test(command) && transcript.lines.at(-1) !== command) return 'EHLO';
  if (
    command === 'C: STARTTLS' ||
    (server.tls === 'implicit' && !tls && transcript.lines.length === 0)
  )
    return 'TLS';
  return /\bTLS\b|certificate/.test(message) ? 'TLS' : 'Greeting';
}

async function checkServer(server: SmtpServer, config: Config): Promise<boolean> {
  const session = new SmtpSession(server, IMPATIENT);
  let step: string | null = 'DNS';
  report('Server', `${authorityOf(server)}${config.servers.length > 1 ? ` (${server.name})` : ''}`);
  try {
    report(step, await addressesOf(server));
    step = 'Connection';
    const socket = await dial(server, session.timeouts.connect);
    report(step, `made to ${socket.remoteAddress}`);
    step = null;
    await session.open(socket);
    reportSession(session);
    step = 'AUTH';
    report(step, await tryAccount(server, session, config));
    return true;
  } catch (error) {
    if (!(error instanceof SmtpFailure)) throw error;
    report(step ?? openingStep(session, server, error), 'failed');
    const fix =
      step === 'AUTH' && error.code >= 500
        ? [
            server.oauth2
              ? "Check the username, and that the token's scope allows SMTP."
              : 'Check the user and password. Many providers want an app password, or SMTP turned on for the account.',
          ]
        : [];
    const conversation = session.transcript.lines.map((line) => `  ${line}`);
    console.error([...conversation, asWritten(error.message, config.file), ...fix].join('\n'));
    return false;
  } finally {
    session.close();
  }
}

/** Tries each server as a send would, and the other services. It sends no mail, and says whether all worked. */
export async function check(config: Config): Promise<boolean> {
  if (config.servers.length === 0) {
    console.log('SEALWAX_SMTP_URL is unset, so mail is caught, not delivered.');
  }
  for (const notice of noticesOf(config)) console.log(notice);
  let allWell = true;
  for (const [index, server] of config.servers.entries()) {
    if (index > 0) console.log('');
    if (!(await checkServer(server, config))) allWell = false;
  }
  return (await checkServices(config)) && allWell;
}
