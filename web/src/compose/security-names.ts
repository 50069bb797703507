import type { SecurityMethod, SecurityMode } from '@sealwax/shared/security/protector';

export const METHOD_NAMES: Readonly<Record<SecurityMethod, string>> = {
  pgpmime: 'PGP/MIME',
  pgp: 'Inline PGP',
  smime: 'S/MIME',
};

export const MODE_NAMES: Readonly<Record<SecurityMode, string>> = {
  sign: 'Signed',
  encrypt: 'Encrypted',
  signencrypt: 'Signed and encrypted',
};
