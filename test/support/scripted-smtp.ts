import { createServer, type Socket } from 'node:net';
import { createServer as createTlsServer, TLSSocket } from 'node:tls';
import { listenOnLoopback } from './loopback';

/** `content` is the arrival of the message's first bytes, and `dot` that of its end. */
export type Stage =
  'greeting' | 'EHLO' | 'STARTTLS' | 'AUTH' | 'MAIL' | 'RCPT' | 'DATA' | 'content' | 'dot' | 'RSET';

/** A reply line, or `drop` to close, or `hang` to say nothing. Undefined behaves normally. */
export type Action = string | undefined;

export interface Script {
  extensions?: string[];
  tls?: { mode: 'implicit' | 'starttls'; key: Buffer; cert: Buffer };
  /** Passwords by user name. Turns on AUTH PLAIN and makes it necessary. */
  accounts?: Record<string, string>;
  on?: Partial<Record<Stage, Action | ((line: string) => Action)>>;
}

export interface ReceivedMessage {
  readonly from: string;
  readonly to: string[];
  /** With dot-stuffing undone. */
  readonly bytes: Buffer;
}

export interface ScriptedSmtp {
  readonly port: number;
  /** For SEALWAX_SMTP_URL. */
  readonly url: string;
  /** May be changed between sends. */
  readonly script: Script;
  readonly commands: string[];
  /** Every message whose final dot arrived, unless the script then refused it. */
  readonly messages: ReceivedMessage[];
  /** Closes every open connection, as a server does with idle ones. */
  hangUp(): void;
  stop(): Promise<void>;
}

function converse(first: Socket, { script, commands, messages }: ScriptedSmtp): void {
  let socket = first;
  let pending = '';
  let signedIn = false;
  let from: string | null = null;
  let to: string[] = [];
  let content: string[] | null = null;

  function act(stage: Stage, line: string, normal: string): string {
    const scripted = script.on?.[stage];
    const action = (typeof scripted === 'function' ? scripted(line) : scripted) ?? normal;
    if (action === 'drop') socket.destroy();
    else if (action !== 'hang') socket.write(`${action}\r\n`);
    return action;
  }

  function hello(line: string): void {
    const offers = ['scripted.test', ...(script.extensions ?? ['8BITMIME', 'SMTPUTF8'])];
    if (script.tls && !(socket instanceof TLSSocket)) offers.push('STARTTLS');
    if (script.accounts) offers.push('AUTH PLAIN');
    const lines = offers.map(
      (offer, index) => `250${index < offers.length - 1 ? '-' : ' '}${offer}`,
    );
    act('EHLO', line, lines.join('\r\n'));
  }

  function command(line: string): void {
    commands.push(line);
    const [verb, , response = ''] = line.split(' ');
    const address = /<(.*)>/.exec(line)?.[1] ?? '';
    if (verb === 'EHLO') hello(line);
    else if (verb === 'STARTTLS') {
      if (!act(verb, line, script.tls ? '220 Go ahead' : '502 No TLS here').startsWith('220'))
        return;
      socket.off('data', receive);
      socket = new TLSSocket(socket, { isServer: true, ...script.tls });
      socket.on('data', receive).on('error', () => undefined);
    } else if (verb === 'AUTH') {
      const [, user = '', password] = Buffer.from(response, 'base64').toString().split('\0');
      const normal = script.accounts?.[user] === password ? '235 Welcome' : '535 Wrong password';
      signedIn = act(verb, line, normal).startsWith('235');
    } else if (verb === 'MAIL') {
      const normal = script.accounts && !signedIn ? '530 Sign in first' : '250 Sender ok';
      from = act(verb, line, normal).startsWith('2') ? address : null;
      to = [];
    } else if (verb === 'RCPT') {
      if (act(verb, line, from !== null ? '250 Recipient ok' : '503 No sender').startsWith('2'))
        to.push(address);
    } else if (verb === 'DATA') {
      if (act(verb, line, to.length ? '354 Go ahead' : '554 No recipients').startsWith('354'))
        content = [];
    } else if (verb === 'RSET') {
      // Refused unless scripted, so that each message meets the script on a new connection.
      act(verb, line, '502 Not here');
    } else if (verb === 'QUIT') socket.end('221 Bye\r\n');
    else socket.write(verb === 'HELO' ? '250 Hello\r\n' : '500 Unknown command\r\n');
  }

  function contentLine(lines: string[], line: string): void {
    if (line !== '.') {
      if (lines.push(`${line.replace(/^\./, '')}\r\n`) === 1) act('content', line, 'hang');
      return;
    }
    content = null;
    if (/^[45]/.test(act('dot', line, '250 Queued'))) return;
    messages.push({ from: from ?? '', to, bytes: Buffer.from(lines.join(''), 'latin1') });
  }

  function receive(chunk: Buffer): void {
    const lines = (pending + chunk.toString('latin1')).split('\r\n');
    pending = lines.pop() ?? '';
    for (const line of lines) {
      if (socket.destroyed) return;
      if (content) contentLine(content, line);
      else command(Buffer.from(line, 'latin1').toString());
    }
  }

  socket.on('data', receive).on('error', () => undefined);
  act('greeting', '', '220 scripted.test ESMTP');
}

/** A raw SMTP server on loopback that misbehaves on request and records what it was sent. */
export async function startScriptedSmtp(script: Script = {}): Promise<ScriptedSmtp> {
  const sockets = new Set<Socket>();
  const implicit = script.tls?.mode === 'implicit';
  const accept = (socket: Socket): void => converse(socket, smtp);
  const server = implicit ? createTlsServer({ ...script.tls }, accept) : createServer(accept);
  server.on('connection', (socket: Socket) => sockets.add(socket));
  const port = await listenOnLoopback(server);
  const smtp: ScriptedSmtp = {
    port,
    url: `${implicit ? 'smtps' : 'smtp'}://127.0.0.1:${port}${script.tls ? '' : '?tls=none'}`,
    script,
    commands: [],
    messages: [],
    hangUp() {
      for (const socket of sockets) socket.destroy();
    },
    async stop() {
      smtp.hangUp();
      await new Promise((resolve) => server.close(resolve));
    },
  };
  return smtp;
}
