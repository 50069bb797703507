import type { Config } from '../config/config';

const NO_SIGN_IN =
  'There is no sign-in: anyone who can reach this relay can read the mail that it catches. SEALWAX_AUTH=token adds one.';

/** What both commands say of a configuration that is valid. */
export function noticesOf({ auth }: Config): string[] {
  return auth === 'none' ? [NO_SIGN_IN] : [];
}
