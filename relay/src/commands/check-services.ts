import { issuerFault } from '../auth/oidc/provider';
import { asWritten } from '../config/as-written';
import type { Config } from '../config/config';
import type { OidcConfig } from '../config/sign-in';
import { StartupError } from '../config/startup-error';
import { log } from '../log/log';
import { openTeamFolder } from '../team/folder';
import { report } from './report';

async function checkTeam(folder: string, { servers }: Config): Promise<string> {
  const { faults } = await openTeamFolder(
    folder,
    servers.map(({ name }) => name),
  )();
  if (faults.length === 0)
    return `${folder} can be served; Settings in the app names any file that it cannot read`;
  throw new StartupError(faults.map(({ path, reason }) => `${path}: ${reason}`).join('\n'));
}

async function checkIssuer(oidc: OidcConfig): Promise<string> {
  const fault = await issuerFault(oidc);
  if (!fault)
    return `${oidc.issuer.href} answers; only a sign-in tries the client's name and secret`;
  throw new StartupError(
    `The OpenID provider at ${oidc.issuer.href} cannot be used: ${fault}. Check that it is running, and SEALWAX_OIDC_ISSUER.`,
  );
}

async function checkRedis(url: string): Promise<string> {
  // The report gives the cause, so the log need not.
  log.level = 'silent';
  const warnings = await (await import('../state/redis-state')).tryRedis(url);
  return ['takes writes', ...warnings.map((warning) => `Warning: ${warning}`)].join('\n');
}

/** Tries what the relay needs besides its SMTP servers, and says whether all worked. */
export async function checkServices(config: Config): Promise<boolean> {
  const { teamDir, oidc, redisUrl } = config;
  let allWell = true;

  async function run(step: string, outcome: Promise<string>): Promise<void> {
    try {
      report(step, await outcome);
    } catch (error) {
      if (!(error instanceof StartupError)) throw error;
      report(step, 'failed');
      console.error(asWritten(error.message, config.file));
      allWell = false;
    }
  }

  if (teamDir || oidc || redisUrl) console.log('');
  if (teamDir) await run('Team', checkTeam(teamDir, config));
  if (oidc) await run('OpenID', checkIssuer(oidc));
  if (redisUrl) await run('Redis', checkRedis(redisUrl));
  return allWell;
}
