import { FORMAT_TITLES } from '@sealwax/shared/draft/format';
import type { Identity } from '@sealwax/shared/identity/identity';
import { formOf } from './identity-form';

/** For reading, by label. */
export function factsOf(identity: Identity): Record<string, string | undefined> {
  const form = formOf(identity);
  const habits = [
    form.sign && 'Signed',
    form.encrypt && 'Encrypted',
    form.bccSelf && 'Bcc to this address',
  ];
  return {
    Address: form.address,
    'Other addresses': form.otherAddresses,
    Organization: form.organization,
    'Reply-To': form.replyTo,
    Signature: form.signature,
    Headers: form.headers,
    'New messages': [...habits, form.format && FORMAT_TITLES[form.format]]
      .filter(Boolean)
      .join(' · '),
    Key: form.key,
    Server: form.server,
  };
}
