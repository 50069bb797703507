import type { Log } from '../log/log';

const CAUSES = {
  'not-allowed': 'SEALWAX_ALLOWED_USERS does not name this user',
  unverified: 'The provider gave no verified address',
  untrusted: 'The user header came from an address that is not in SEALWAX_TRUSTED_PROXIES',
  unnamed: 'The user header is missing, repeated or not one name',
  limited: 'Too many sign-ins have failed',
  unavailable: 'The SMTP server could not check the password. Run sealwax check',
};

export interface RefusedSignIn {
  readonly failure: keyof typeof CAUSES;
  readonly user?: string;
  readonly client?: string;
  /** The other end of the connection, whatever X-Forwarded-For says. */
  readonly peer?: string;
  readonly header?: string;
}

const QUIET_MILLISECONDS = 60_000;
const MOST_AT_ONCE = 1000;
const recent = new Set<string>();

/** A header or cookie is refused again on every request, so each line is written once a minute. */
export function logRefusal(log: Log, refused: RefusedSignIn): void {
  const line = JSON.stringify(refused);
  if (recent.has(line) || recent.size >= MOST_AT_ONCE) return;
  recent.add(line);
  setTimeout(() => recent.delete(line), QUIET_MILLISECONDS).unref();
  log.warn({ ...refused, cause: CAUSES[refused.failure] }, 'Sign-in refused');
}
