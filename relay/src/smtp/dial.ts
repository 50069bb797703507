import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { connect as connectTls } from 'node:tls';
import { explainConnection, SmtpFailure, type ConnectionError } from './failure';
import type { SmtpServer } from './server';

const HANDSHAKE_MILLISECONDS = 3000;

/** A TCP connection, by the system's resolver and with Nagle's delay off. */
export async function dial(server: SmtpServer, seconds: number): Promise<Socket> {
  const socket = connect({ host: server.host, port: server.port, noDelay: true });
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(Math.ceil(seconds * 1000)) });
    return socket;
  } catch (error) {
    socket.destroy();
    // With several addresses there is an error for each.
    const cause = (
      error instanceof AggregateError ? error.errors.at(-1) : error
    ) as ConnectionError;
    throw new SmtpFailure('connect', 0, explainConnection(cause, server));
  }
}

/** Whether the port answers a TLS handshake. Nothing is sent inside it, so nothing is verified. */
export function speaksTls({ host, port }: SmtpServer): Promise<boolean> {
  const servername = isIP(host) ? undefined : host;
  const socket = connectTls({ host, port, servername, rejectUnauthorized: false });
  return once(socket, 'secureConnect', { signal: AbortSignal.timeout(HANDSHAKE_MILLISECONDS) })
    .then(
      () => true,
      (error: ConnectionError) => /alert/i.test(error.message),
    )
    .finally(() => socket.on('error', () => undefined).destroy());
}
