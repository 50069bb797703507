import type { SmtpServer } from '../smtp/server';
import type { OptionValues } from './options';
import { parseSmtpUrl } from './smtp-url';
import { StartupError } from './startup-error';

/** `given` holds the values that came from flags and variables, not from the config file. */
export function readServers(
  values: OptionValues,
  environment: NodeJS.ProcessEnv,
  given: OptionValues,
): SmtpServer[] {
  if (values.servers || given.authinfo) throw new StartupError('Set SEALWAX_SMTP_URL.');
  const text = values.smtpUrl ?? (environment.SMTPSERVER && `smtp://${environment.SMTPSERVER}`);
  if (!text) return [];
  const url = parseSmtpUrl(text);
  const signIn = values.auth?.toLowerCase() ?? (url.credentials ? 'token' : 'smtp');
  const account = signIn === 'smtp' ? 'user' : url.credentials ? 'relay' : 'none';
  const allowUnencryptedAuth = url.tls === 'none';
  return [{ ...url, name: 'default', label: 'Default', account, allowUnencryptedAuth }];
}
