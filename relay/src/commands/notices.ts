import { asWritten } from '../config/as-written';
import type { Config } from '../config/config';
import { GROUP } from '../policy/people';

const NO_SIGN_IN =
  'There is no sign-in: anyone who can reach this relay can read the mail that it catches. SEALWAX_AUTH=token adds one.';

/** Why an entry in a list of users may not match whom it was meant to. */
function doubtAbout(entry: string, { auth }: Config): string | undefined {
  if (entry.startsWith(GROUP))
    return auth === 'oidc' ? undefined : 'which matches nobody: only oidc sign-in has groups.';
  if (/[@*]/.test(entry)) return undefined;
  const wholeDomain = entry.includes('.') ? ` For everyone at a domain, write *@${entry}.` : '';
  if (auth === 'oidc') return `which matches nobody: oidc users are addresses.${wholeDomain}`;
  // It may also be a login such as ada.lovelace, so it is no error.
  return wholeDomain && `which matches only a user of exactly that name.${wholeDomain}`;
}

function userWarnings(config: Config): string[] {
  const lists = {
    SEALWAX_ALLOWED_USERS: config.allowedUsers ?? [],
    SEALWAX_POLICY: config.policy?.flatMap(({ users }) => users) ?? [],
  };
  if (config.allowedUsers?.length === 0)
    return ['SEALWAX_ALLOWED_USERS is an empty list, so nobody can sign in.'];
  return Object.entries(lists).flatMap(([variable, entries]) =>
    [...new Set(entries)].flatMap((entry) => {
      const doubt = doubtAbout(entry, config);
      return doubt ? `${variable} has "${entry}", ${doubt}` : [];
    }),
  );
}

/** What both commands say of a configuration that is valid. */
export function noticesOf(config: Config): string[] {
  const ignored = config.ignoredVariables.join(', ');
  const warnings = [
    ...userWarnings(config).map((warning) => asWritten(warning, config.file)),
    ...(ignored ? [`Ignored, as no setting of the relay's: ${ignored}. See sealwax --help.`] : []),
  ];
  return [
    ...(config.auth === 'none' ? [NO_SIGN_IN] : []),
    ...warnings.map((warning) => `Warning: ${warning}`),
  ];
}
