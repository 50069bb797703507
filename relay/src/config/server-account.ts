import type { OAuth2Account, SmtpServer } from '../smtp/server';
import type { ServerEntry } from './server-list';
import { readSecret } from './setting-file';
import { StartupError } from './startup-error';

export interface AccountContext {
  /** Names the server in messages. */
  readonly place: string;
  /** SEALWAX_AUTH, if it is set. */
  readonly signIn: string | undefined;
  readonly isOnlyServer: boolean;
  path(file: string | undefined): string | undefined;
}

type Account = Pick<SmtpServer, 'account' | 'credentials' | 'oauth2'>;

function readOAuth2(
  username: string,
  settings: NonNullable<ServerEntry['oauth2']>,
  { place, path }: AccountContext,
): OAuth2Account {
  const { tokenUrl, clientId, scope } = settings;
  const [clientSecret, refreshToken] = (['clientSecret', 'refreshToken'] as const).map((key) =>
    readSecret(`${place}.oauth2.${key}`, settings[key], path(settings[`${key}File`]))?.trim(),
  );
  if (clientSecret || refreshToken)
    return { username, tokenUrl, clientId, clientSecret, refreshToken, scope };
  throw new StartupError(`${place}.oauth2 needs a refreshToken, a clientSecret or both.`);
}

function heldAccount(entry: ServerEntry, context: AccountContext): Account | undefined {
  const { place, path } = context;
  const { username, oauth2, mechanism } = entry;
  const password = readSecret(`${place}.password`, entry.password, path(entry.passwordFile));
  if (!username && !password && !oauth2) return undefined;
  if (!username || !password === !oauth2) {
    throw new StartupError(
      oauth2
        ? `${place} needs a username and no password beside oauth2.`
        : `${place} needs both a user and a password, or neither.`,
    );
  }
  if (oauth2) {
    if ((mechanism ?? 'XOAUTH2') !== 'XOAUTH2')
      throw new StartupError(`${place}.mechanism must be XOAUTH2 with oauth2.`);
    return { account: 'relay', credentials: null, oauth2: readOAuth2(username, oauth2, context) };
  }
  // As in an .authinfo entry with `smtp-auth xoauth2`, the password is then a token.
  const secret =
    mechanism === 'XOAUTH2'
      ? { accessToken: password as string }
      : { password: password as string };
  return { account: 'relay', credentials: { username, ...secret } };
}

/** Among several servers nothing is guessed, so that a user's password goes only where it is meant. */
function guessAccount(
  entry: ServerEntry,
  { place, signIn, isOnlyServer }: AccountContext,
): 'user' | 'none' {
  if (entry.certFile && !(isOnlyServer && signIn === 'smtp')) return 'none';
  if (!isOnlyServer) {
    throw new StartupError(
      `${place} has no account. Give it a username and password, or set account to "user" (each user's own) or "none".`,
    );
  }
  if (signIn === 'oidc') return entry.mechanism === 'XOAUTH2' ? 'user' : 'none';
  return (signIn ?? 'smtp') === 'smtp' ? 'user' : 'none';
}

/** Whose account signs in to this server. */
export function readAccount(entry: ServerEntry, context: AccountContext): Account {
  const { place, signIn, isOnlyServer } = context;
  const held = heldAccount(entry, context);
  if (held && (entry.account ?? 'relay') !== 'relay') {
    throw new StartupError(
      `${place}.account is "${entry.account}", so it takes no username, password or oauth2.`,
    );
  }
  if (held) {
    const usersSignIn = isOnlyServer && signIn === 'smtp' && !entry.account;
    return usersSignIn ? { account: 'user', credentials: null } : held;
  }
  const account = entry.account ?? guessAccount(entry, context);
  if (account === 'relay') {
    throw new StartupError(
      `${place}.account is "relay", so it needs a username with a password, passwordFile or oauth2.`,
    );
  }
  if (account === 'user' && (signIn === 'token' || signIn === 'proxy')) {
    throw new StartupError(
      `${place}.account is "user", but ${signIn} sign-in gives the relay no account of the user's. Use smtp or oidc sign-in.`,
    );
  }
  return { account, credentials: null };
}
