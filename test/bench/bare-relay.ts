// The least that a relay can be, and the SMTP server that both it and Sealwax send to.
import { once } from 'node:events';
import { createServer as createHttpServer } from 'node:http';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo, type Server } from 'node:net';
import { buffer } from 'node:stream/consumers';

interface Nodemailer {
  createTransport(options: object): { sendMail(mail: object): Promise<unknown> };
}

function smtpSink(): Server {
  return createServer({ noDelay: true }, (socket) => {
    let pending = '';
    let inData = false;
    socket.on('error', () => undefined).write('220 sink\r\n');
    socket.on('data', (chunk) => {
      pending += chunk.toString('latin1');
      for (;;) {
        const ending = inData ? '\r\n.\r\n' : '\r\n';
        const end = pending.indexOf(ending);
        if (end < 0) return;
        const verb: string = inData ? '' : pending.slice(0, 4);
        pending = pending.slice(end + ending.length);
        inData = verb === 'DATA';
        if (verb === 'QUIT') return void socket.end('221 Bye\r\n');
        socket.write(inData ? '354 Go\r\n' : '250 Ok\r\n');
      }
    });
  });
}

function bareRoute(port: number): Server {
  const fromRelay = createRequire(new URL('../../relay/package.json', import.meta.url));
  const transport = (fromRelay('nodemailer') as Nodemailer).createTransport({
    host: '127.0.0.1',
    port,
  });
  return createHttpServer(async (request, response) => {
    const envelope = { from: request.headers['envelope-from'], to: request.headers['envelope-to'] };
    await transport.sendMail({ envelope, raw: await buffer(request) });
    response.end('{}');
  });
}

const smtpPort = Number(process.argv[2]);
const server = smtpPort ? bareRoute(smtpPort) : smtpSink();
await once(server.listen(0, '127.0.0.1'), 'listening');
process.send?.((server.address() as AddressInfo).port);
