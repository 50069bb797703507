import { splitAddress } from '@sealwax/shared/address/addr-spec';
import type { SenderGrant } from '@sealwax/shared/protocol/sender-grant';
import type { Config } from '../config/config';
import type { SmtpServer } from '../smtp/server';
import { canonicalAddress, canonicalPattern } from './canonical';
import { isAmong, type Person } from './people';

const PLACEHOLDER = '{user}';

/** A star in a user's name must not act as a wildcard. */
function personalise(patterns: readonly string[], name: string): string[] {
  const { local } = splitAddress(name);
  return patterns.flatMap((pattern) => {
    if (!pattern.includes(PLACEHOLDER)) return pattern;
    const filled = canonicalPattern(pattern.replaceAll(PLACEHOLDER, () => local));
    return filled && local && !local.includes('*') ? filled : [];
  });
}

function domainsOf(patterns: readonly string[]): string[] {
  const domains = patterns.map((pattern) => splitAddress(pattern).domain.replace(/^\*\./, ''));
  return [...new Set(domains)].filter(Boolean);
}

/** What the user may send as. Null if the relay does not restrict them. */
export function grantOf(
  { auth, policy, allowedUsers }: Pick<Config, 'auth' | 'policy' | 'allowedUsers'>,
  servers: readonly Pick<SmtpServer, 'name' | 'account'>[],
  user: Person,
): SenderGrant | null {
  const exempt = policy ? [] : servers.filter(({ account }) => account === 'user');
  const isAnonymous = auth === 'token' || auth === 'none';
  if (!policy && (isAnonymous || exempt.length === servers.length)) return null;

  const all = policy ?? [];
  const rules = all.filter(({ users }) => isAmong(users, user));
  const address = canonicalAddress(user.name);
  const own = address && !address.includes('*') ? [address] : [];
  const granted = (key: 'from' | 'envelopeFrom'): string[] =>
    rules.flatMap((rule) => personalise(rule[key], user.name));
  return {
    from: [...new Set([...own, ...granted('from')])],
    envelopeFrom: granted('envelopeFrom'),
    resend: rules.findLast(({ resend }) => resend)?.resend ?? 'outside',
    teamDomains: domainsOf([
      ...own,
      ...(allowedUsers ?? []),
      ...all.flatMap(({ users, from }) => [...users, ...from]),
    ]),
    exemptServers: exempt.map(({ name }) => name),
  };
}
