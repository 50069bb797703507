import type { APIRequestContext } from '@playwright/test';
import { copyFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { freePort, listenOnLoopback } from '../../support/loopback';
import { startNginx } from '../../support/nginx';
import { afterRow, temporaryFolder } from '../measure';
import { startServer } from './server-process';

/** Where Debian's package puts it. Only its code and defaults are used. */
const ROOT = '/var/lib/roundcube/public_html';

const IMAP_ANSWERS: Record<string, string> = {
  CAPABILITY: '* CAPABILITY IMAP4rev1\r\n',
  LIST: '* LIST () "/" INBOX\r\n',
  LSUB: '* LSUB () "/" INBOX\r\n',
};

/** Roundcube needs a mailbox to sign in to. One that answers at once can only flatter it. */
async function startEmptyMailbox(): Promise<number> {
  const server = createServer((socket) => {
    socket.setNoDelay().on('error', () => socket.destroy());
    socket.write('* OK ready\r\n');
    createInterface({ input: socket }).on('line', (line) => {
      const [tag, command = ''] = line.split(' ');
      socket.write(`${IMAP_ANSWERS[command] ?? ''}${tag} OK done\r\n`);
    });
  });
  afterRow(() => server.close());
  return listenOnLoopback(server);
}

function roundcubeConfig(folder: string, imapPort: number): string {
  return `<?php $config = [
    'db_dsnw' => 'sqlite:///${folder}/roundcube.db', 'temp_dir' => '${folder}', 'log_dir' => '${folder}',
    'imap_host' => '127.0.0.1:${imapPort}', 'skin' => 'elastic', 'plugins' => [],
    'enable_spellcheck' => false,
  ];`;
}

function nginxSite(port: number, phpPort: number): string {
  return `include /etc/nginx/mime.types;
    gzip on; gzip_comp_level 6; gzip_types *;
    server {
      listen 127.0.0.1:${port}; root ${ROOT}; index index.php;
      location = /index.php { include /etc/nginx/fastcgi.conf; fastcgi_pass 127.0.0.1:${phpPort}; }
    }`;
}

/** Debian's Roundcube behind nginx with gzip. */
export async function startRoundcube(): Promise<{
  /** Signs in outside the page, so that its cache stays empty, and gives a new message's address. */
  composePage(request: APIRequestContext): Promise<string>;
}> {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'config.inc.php'), roundcubeConfig(folder, await startEmptyMailbox()));
  copyFileSync('/etc/roundcube/defaults.inc.php', join(folder, 'defaults.inc.php'));
  const phpPort = await freePort();
  await startServer(phpPort, ['php-cgi', '-d', 'opcache.enable=1', '-b', `127.0.0.1:${phpPort}`], {
    ROUNDCUBE_CONFIG_DIR: folder,
    PHP_FCGI_MAX_REQUESTS: '0',
  });
  const port = await freePort();
  afterRow(await startNginx(nginxSite(port, phpPort)));

  const url = `http://127.0.0.1:${port}/`;
  return {
    async composePage(request) {
      const [, token = ''] =
        /name="_token" value="(\w+)"/.exec(await (await request.get(url)).text()) ?? [];
      await request.post(`${url}?_task=login`, {
        form: { _token: token, _action: 'login', _user: 'ada@example.org', _pass: 'secret' },
        maxRedirects: 0,
      });
      const page = await request.get(`${url}?_task=mail&_action=compose`);
      if (!(await page.text()).includes('composebody'))
        throw new Error('Roundcube did not give its compose page.');
      return page.url();
    },
  };
}
