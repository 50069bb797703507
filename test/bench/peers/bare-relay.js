// The least that relays a message: no checks, no ledger and no pool. Plain JavaScript, so that no
// TypeScript loader counts towards its memory.
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { createTransport } from 'nodemailer';

const [port, smtpPort] = process.argv.slice(2).map(Number);
const transport = createTransport({ host: '127.0.0.1', port: smtpPort, ignoreTLS: true });

const app = new Hono().post('/api/submissions', async (context) => {
  await transport.sendMail({
    envelope: { from: context.req.header('Envelope-From'), to: context.req.header('Envelope-To') },
    raw: Buffer.from(await context.req.arrayBuffer()),
  });
  return context.json({ outcome: 'accepted' });
});
serve({ fetch: app.fetch, hostname: '127.0.0.1', port });
