import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { freePort } from '../../support/loopback';
import { RELAY_COMMAND } from '../../support/relay-process';
import { afterRow, temporaryFolder, figureUnder, inTurn, milliseconds, type Row } from '../measure';
import { startServer } from '../peers/server-process';

const CLIENTS = 20;
const TOKEN = randomUUID();
const BARE_RELAY = fileURLToPath(new URL('../peers/bare-relay.js', import.meta.url));
const agent = new Agent({ keepAlive: true });

interface Side {
  readonly port: number;
  readonly pid?: number;
}

function messageOf(size: number): Buffer {
  const head = 'From: ada@example.org\r\nTo: ana@example.org\r\nSubject: Data\r\n\r\n';
  return Buffer.from(head + `${'x'.repeat(76)}\r\n`.repeat(size / 78));
}

async function submit({ port }: Side, message: Buffer): Promise<void> {
  const headers = {
    Authorization: `Bearer ${TOKEN}`,
    'Content-Type': 'message/rfc822',
    'Idempotency-Key': randomUUID(),
    'Envelope-From': 'ada@example.org',
    'Envelope-To': 'ana@example.org',
  };
  const target = { host: '127.0.0.1', port, path: '/api/submissions' };
  const post = request({ ...target, method: 'POST', headers, agent }).end(message);
  const [response] = (await once(post, 'response')) as [IncomingMessage];
  const answer = await text(response);
  if (response.statusCode !== 200) throw new Error(`A message was not accepted: ${answer}`);
}

/** Messages a second. */
async function load(side: Side, message: Buffer, each: number): Promise<number> {
  const client = async (): Promise<void> => {
    for (let sent = 0; sent < each; sent += 1) await submit(side, message);
  };
  const time = await milliseconds(() => Promise.all(Array.from({ length: CLIENTS }, client)));
  return (CLIENTS * each * 1000) / time;
}

function peakMegabytes({ pid }: Side): number {
  const [, kibibytes] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8')) ?? [];
  return (Number(kibibytes) * 1024) / 1e6;
}

async function startSink(): Promise<number> {
  const port = await freePort();
  const user = process.getuid?.() === 0 ? ['-u', 'nobody'] : [];
  await startServer(port, ['smtp-sink', ...user, `127.0.0.1:${port}`, '1000']);
  return port;
}

async function startOurs(sink: number): Promise<Side> {
  const folder = temporaryFolder();
  const port = await freePort();
  const { pid } = await startServer(port, [process.execPath, RELAY_COMMAND], {
    SEALWAX_PORT: String(port),
    SEALWAX_DATA_DIR: folder,
    SEALWAX_SMTP_URL: `smtp://127.0.0.1:${sink}?tls=none`,
    SEALWAX_AUTH: 'token',
    SEALWAX_TOKEN: TOKEN,
    SEALWAX_RATE_LIMIT: '0',
  });
  return { port, pid };
}

async function startPeer(sink: number): Promise<Side> {
  const port = await freePort();
  const { pid } = await startServer(port, [process.execPath, BARE_RELAY, `${port}`, `${sink}`]);
  return { port, pid };
}

export const row: Row = async () => {
  afterRow(() => agent.destroy());
  const sink = await startSink();
  const [ours, peer] = [await startOurs(sink), await startPeer(sink)];
  const small = messageOf(10_000);
  const [rate, value] = await inTurn(
    () => load(ours, small, 100),
    () => load(peer, small, 100),
  );
  const [lean, buffering] = [await startOurs(sink), await startPeer(sink)];
  for (const side of [lean, buffering]) await load(side, messageOf(35_000_000), 1);

  const name = 'a bare route';
  return [
    {
      work: 'Relay, 20 clients, 10 KB messages',
      unit: 'a second',
      ours: rate,
      peer: { name, value },
      target: 'ratio at least 1',
      met: rate >= value,
    },
    {
      ...figureUnder('Relay, 20 uploads of 35 MB, resident', peakMegabytes(lean), 200, 'MB'),
      peer: { name, value: peakMegabytes(buffering) },
    },
  ];
};
