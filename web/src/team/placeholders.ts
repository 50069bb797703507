export interface SignedIn {
  /** Absent where everyone shares one sign-in. */
  readonly user?: string;
  /** Known only from a sign-in provider. */
  readonly name?: string;
  readonly address?: string;
}

function valuesOf({ user, name, address }: SignedIn): Record<string, string | undefined> {
  const mailbox = address ?? (user?.includes('@') ? user : undefined);
  return {
    user: user?.replace(/@[^@]*$/, ''),
    address: mailbox,
    domain: mailbox?.replace(/^.*@/, ''),
    name: user && (name ?? ''),
  };
}

/** Other text in braces is left alone. A value is never filled in again, and stays on its line. */
export function fillIn(text: string, signedIn: SignedIn): string {
  const values = valuesOf(signedIn);
  return text.replace(/\{(user|address|domain|name)\}/gi, (written, key: string) => {
    const value = values[key.toLowerCase()];
    if (value === undefined) throw new Error(`Your sign-in gives nothing for ${written}.`);
    return value.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
  });
}
