import type { Context } from 'hono';
import type { Relay, RelayEnvironment } from '../http/relay';
import { Refusal } from '../submission/answer';
import { clientAddress } from './client-address';
import { countAttempt } from './failed-sign-ins';
import { logRefusal } from './log-refusal';
import { storeIsDown } from './sessions';
import { isAdmitted, type User } from './sign-in';

/** Signs in with a posted password or token, within the limits on wrong guesses. */
export async function passwordLogin(
  { config, store, log, signIn, sessions }: Relay,
  context: Context<RelayEnvironment>,
): Promise<User> {
  const body = (await context.req.json().catch(() => null)) as { username?: unknown } | null;
  const name = config.auth === 'smtp' && typeof body?.username === 'string' ? body.username : '';
  const client = clientAddress(context.env.incoming, config.trustedProxies);
  const attempt = await countAttempt(store, client, name).catch(storeIsDown);
  if (attempt.kind === 'limited') {
    logRefusal(log, { failure: 'limited', client });
    const minutes = Math.ceil(attempt.retryAfterSeconds / 60);
    context.header('Retry-After', String(attempt.retryAfterSeconds));
    throw new Refusal(
      429,
      `Too many sign-ins have failed. Try again in ${minutes} ${minutes === 1 ? 'minute' : 'minutes'}.`,
    );
  }

  let user: User;
  try {
    user = await signIn.login(body);
  } catch (error) {
    // The name is left out of the log, since people type their password there by mistake.
    const status = error instanceof Refusal && error.answer.status;
    if (status === 503) logRefusal(log, { failure: 'unavailable', client });
    if (status === 401) log.warn({ client }, 'Sign-in failed');
    else await attempt.forgive().catch(storeIsDown);
    throw error;
  }
  await attempt.forgive().catch(storeIsDown);
  if (!isAdmitted(config, user)) {
    logRefusal(log, { failure: 'not-allowed', user: user.name, client });
    throw new Refusal(403, 'This account may not use this relay. Ask its administrator.');
  }
  await sessions.begin(context, user);
  log.info({ user: user.name, client }, 'Signed in');
  return user;
}
