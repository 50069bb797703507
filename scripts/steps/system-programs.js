import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, resolve } from 'node:path';
import { run, StepError } from './run.js';

/** @typedef {{ program: string, debian: string, or?: string, service?: boolean, needsRoot?: boolean }} SystemProgram */

/**
 * Every program outside npm that a test runs, with its Debian package.
 * @type {SystemProgram[]}
 */
const PROGRAMS = [
  { program: 'canlock', debian: 'canlock' },
  { program: 'chromium-headless-shell', debian: 'chromium-headless-shell', or: 'chromium' },
  { program: 'firefox-esr', debian: 'firefox-esr' },
  { program: 'git', debian: 'git' },
  { program: 'gpg', debian: 'gnupg' },
  { program: 'gpgsm', debian: 'gpgsm' },
  { program: 'hashcash', debian: 'hashcash' },
  { program: 'openssl', debian: 'openssl' },
  { program: 'sqop', debian: 'sqop' },
  { program: 'redis-server', debian: 'redis-server', service: true },
  { program: 'nginx', debian: 'nginx', service: true },
  { program: 'postfix', debian: 'postfix', service: true, needsRoot: true },
  { program: 'dovecot', debian: 'dovecot-core', service: true, needsRoot: true },
];

/**
 * What the benchmarks run besides. php-cgi comes first, or Roundcube would bring a web server.
 * @type {SystemProgram[]}
 */
export const BENCHMARK_PROGRAMS = [
  ...PROGRAMS.filter(({ program }) => /^(?:chromium|nginx|postfix)/.test(program)),
  { program: 'php-cgi', debian: 'php-cgi' },
  { program: '/usr/share/doc/roundcube-sqlite3', debian: 'roundcube-sqlite3' },
  { program: '/usr/share/roundcube/index.php', debian: 'roundcube-core' },
];

/** --no-remove: stop, rather than let Postfix replace the machine's own mail server. */
const APT_INSTALL = ['apt-get', 'install', '--yes', '--no-install-recommends', '--no-remove'];
const POLICY = '/usr/sbin/policy-rc.d';

/**
 * @param {string} program
 * @returns {boolean}
 */
function isPresent(program) {
  const folders = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin'];
  return folders.some((folder) => existsSync(resolve(folder, program)));
}

/**
 * Debian starts a service as it installs it, unless this policy program answers 101.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
async function withoutStartingServices(work) {
  const saved = `${POLICY}.before-sealwax`;
  if (existsSync(POLICY) && !existsSync(saved)) renameSync(POLICY, saved);
  writeFileSync(POLICY, '#!/bin/sh\nexit 101\n', { mode: 0o755 });
  const restore = () => (existsSync(saved) ? renameSync(saved, POLICY) : rmSync(POLICY));
  // Ctrl-C stops apt, which ends the work; this process must live to put the policy back.
  const outliveApt = () => {};
  process.on('SIGINT', outliveApt).on('SIGTERM', outliveApt);
  try {
    await work();
  } finally {
    restore();
    process.off('SIGINT', outliveApt).off('SIGTERM', outliveApt);
  }
}

/**
 * @param {SystemProgram[]} missing
 * @returns {Promise<void>}
 */
async function installWithApt(missing) {
  if (missing.some(({ debian }) => debian === 'postfix')) {
    execFileSync('debconf-set-selections', {
      input: 'postfix postfix/main_mailer_type select No configuration\n',
    });
  }
  const env = { DEBIAN_FRONTEND: 'noninteractive', NEEDRESTART_SUSPEND: '1' };
  await run(['apt-get', 'update'], { env });
  await withoutStartingServices(() =>
    run([...APT_INSTALL, ...missing.map(({ debian }) => debian)], { env }),
  );
  // Nor may they start at the next boot.
  for (const { program } of missing.filter(({ service }) => service)) {
    await run(['update-rc.d', program, 'disable']);
  }
}

/**
 * Installs the missing programs as root, and otherwise fails with the command that would.
 * @param {SystemProgram[]} programs
 * @returns {Promise<void>}
 */
export async function ensureSystemPrograms(programs = PROGRAMS) {
  const isRoot = process.getuid?.() === 0;
  // Nobody is asked to install a program whose tests they cannot run, or that they have a stand-in for.
  const missing = programs.filter(
    ({ program, or, needsRoot }) =>
      !isPresent(program) && (isRoot || !(needsRoot || (or && isPresent(or)))),
  );
  if (missing.length === 0) return;
  if (isRoot && isPresent('apt-get')) return installWithApt(missing);
  throw new StepError(
    `These programs are needed: ${missing.map(({ program }) => program).join(', ')}.\n` +
      `On Debian: sudo apt-get install ${missing.map(({ debian }) => debian).join(' ')}`,
  );
}
