import { quote } from '@sealwax/shared/address/mailbox';

import type { SenderGrant } from '@sealwax/shared/protocol/sender-grant';

export interface SignedIn {
  /** Absent where everyone shares one sign-in. */
  readonly user?: string;
  /** Known only from a sign-in provider. */
  readonly name?: string;
  /** Absent if the user may send as anyone. */
  readonly senders?: SenderGrant;
  /** The server of an identity that names none. */
  readonly firstServer?: string;
}

function valuesOf({ user, name }: SignedIn): Record<string, string | undefined> {
  const mailbox = user?.includes('@') ? user : undefined;
  return {
    user: user?.replace(/@[^@]*$/, ''),
    address: mailbox,
    domain: mailbox?.replace(/^.*@/, ''),
    name: user && (name ?? ''),
  };
}

/** Other text in braces is left alone. A value is never filled in again, and stays on its line. */
export function fillIn(text: string, signedIn: SignedIn, amongAddresses: boolean): string {
  const values = valuesOf(signedIn);
  return text.replace(/\{(user|address|domain|name)\}/gi, (written, key: string) => {
    const value = values[key.toLowerCase()];
    if (value === undefined) throw new Error(`Your sign-in gives nothing for ${written}.`);
    const line = value.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
    const isName = key.toLowerCase() === 'name';
    // RFC 5322 section 3.2.4: in quotes, a comma or an @ in a name cannot add a mailbox.
    return amongAddresses && isName && line ? quote(line) : line;
  });
}
