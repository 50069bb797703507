import { fork, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent, request, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { startRelay } from '../../support/relay-process';
import { inTurn, milliseconds, type Row } from '../measure';

const CLIENTS = 20;
const EACH = 100;
const TOKEN = 'a-token-for-the-benchmark';
const MESSAGE = `From: ada@example.org\r\n\r\n${`${'x'.repeat(70)}\r\n`.repeat(140)}`;

async function post(url: string, agent: Agent): Promise<void> {
  const headers = {
    Authorization: `Bearer ${TOKEN}`,
    'Content-Type': 'message/rfc822',
    'Idempotency-Key': randomUUID(),
    'Envelope-From': 'ada@example.org',
    'Envelope-To': 'ana@example.org',
  };
  const sent = request(`${url}/api/submissions`, { method: 'POST', agent, headers }).end(MESSAGE);
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  const body = await text(response);
  if (response.statusCode !== 200) throw new Error(`A message was not accepted: ${body}`);
}

async function messagesASecond(url: string): Promise<number> {
  const agent = new Agent({ keepAlive: true });
  const client = async (): Promise<void> => {
    for (let count = 0; count < EACH; count++) await post(url, agent);
  };
  const time = await milliseconds(() => Promise.all(Array.from({ length: CLIENTS }, client)));
  agent.destroy();
  return (CLIENTS * EACH * 1000) / time;
}

export const row: Row = async () => {
  const children: ChildProcess[] = [];
  async function start(...words: string[]): Promise<string> {
    const child = fork(new URL('../bare-relay.ts', import.meta.url), words);
    children.push(child);
    return String((await once(child, 'message'))[0]);
  }
  const smtpPort = await start();
  const barePort = await start(smtpPort);
  const relay = await startRelay({
    SEALWAX_SMTP_URL: `smtp://127.0.0.1:${smtpPort}?tls=none`,
    SEALWAX_AUTH: 'token',
    SEALWAX_TOKEN: TOKEN,
    SEALWAX_RATE_LIMIT: '0',
    SEALWAX_METRICS_PORT: '0',
  });
  try {
    const [ours, value] = await inTurn(
      () => messagesASecond(relay.url),
      () => messagesASecond(`http://127.0.0.1:${barePort}`),
    );
    return [
      {
        work: `The relay with ledger, audit and metrics, ${CLIENTS} clients, 10 KB messages`,
        unit: 'a second',
        ours,
        peer: { name: "a bare route with nodemailer's sendMail", value },
        target: 'at least as fast',
        met: ours >= value,
      },
    ];
  } finally {
    await relay.stop();
    for (const child of children) child.kill();
  }
};
