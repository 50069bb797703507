import { canonicalAddress } from '../../policy/canonical';
import type { User } from '../sign-in';
import type { Claims } from './provider';

const LONGEST_NAME = 200;

/** Some providers write the boolean as a string. Microsoft Entra has `xms_edov` in its place. */
function verifiedAddress({ email, email_verified, xms_edov }: Claims): string | null {
  const verified = email_verified ?? xms_edov;
  const isVerified = verified === true || verified === 'true';
  return isVerified && typeof email === 'string' ? canonicalAddress(email) : null;
}

/** Null without a verified address. Only `wantedGroups` are kept, so that the cookie stays small. */
export function userOf(sources: readonly Claims[], wantedGroups: readonly string[]): User | null {
  const address = sources.map(verifiedAddress).find(Boolean);
  if (!address) return null;
  const groups = sources.flatMap((claims) => claims.groups);
  const fullName = sources.map(({ name }) => name).find((name) => typeof name === 'string');
  return {
    name: address,
    credentials: null,
    groups: wantedGroups.filter((group) => groups.includes(group)),
    ...(fullName && fullName.length <= LONGEST_NAME && { fullName }),
  };
}
