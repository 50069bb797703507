import type { SecurityMethod } from '../protector';
import { whyUnread, type Protection, type Signature } from './protection';

export interface Statement {
  readonly about: 'encryption' | 'signature' | 'sender';
  readonly tone: 'success' | 'info' | 'warning' | 'error';
  readonly text: string;
}

const STANDARDS: Readonly<Record<SecurityMethod, string>> = {
  pgpmime: 'OpenPGP',
  pgp: 'inline PGP',
  smime: 'S/MIME',
};

function aboutEncryption(protection: Protection): Omit<Statement, 'about'> {
  const { encryption, method } = protection;
  const unread = whyUnread(protection);
  if (unread) return { tone: encryption.state === 'locked' ? 'warning' : 'error', text: unread };
  if (encryption.state !== 'decrypted') return { tone: 'info', text: 'Not encrypted.' };
  const subject = encryption.hidesSubject ? 'subject included' : 'except for the subject';
  return { tone: 'success', text: `Encrypted with ${STANDARDS[method]}, ${subject}.` };
}

function aboutSignature({
  status,
  signer,
  reason = '',
  isSender,
}: Signature): Omit<Statement, 'about'> {
  if (status === 'invalid' && signer)
    return { tone: 'error', text: `The signature is not valid. ${reason}` };
  if (status === 'unknown-key' || !signer) {
    // One that cannot even be read may have been tampered with, but nothing was compared.
    const tone = status === 'invalid' ? 'warning' : 'info';
    return { tone, text: `The signature was not checked. ${reason}` };
  }
  // The address is what was compared with From; a key's name is whatever its maker typed.
  const who = signer.addresses.join(', ') || (signer.userIds[0] ?? 'a key with no name');
  const signed = `Signed by ${who}, ${isSender ? 'the sender' : 'who is not the sender'}`;
  if (status === 'untrusted') {
    return { tone: 'warning', text: `${signed}, but not to be relied on. ${reason}` };
  }
  if (!isSender) return { tone: 'warning', text: `${signed}.` };
  const isConfirmed =
    signer.kind === 'x509' || signer.trust === 'verified' || signer.secretArmor !== undefined;
  const caveat = isConfirmed ? '' : ' You have not verified this key.';
  return { tone: 'success', text: `${signed}.${caveat}` };
}

/** What to tell the reader, a sentence or two for each fact. */
export function describeProtection(protection: Protection): Statement[] {
  const { signatures, encryption, outerFrom } = protection;
  const statements: Statement[] = [{ about: 'encryption', ...aboutEncryption(protection) }];
  for (const signature of signatures) {
    statements.push({ about: 'signature', ...aboutSignature(signature) });
  }
  if (signatures.length === 0 && encryption.state === 'decrypted') {
    const text = 'Not signed, so nothing shows who wrote it.';
    statements.push({ about: 'signature', tone: 'info', text });
  }
  // RFC 9788 section 4.4.2.
  if (outerFrom && !signatures.some(({ status, isSender }) => status === 'valid' && isSender)) {
    const text = `It arrived from ${outerFrom}. No valid signature confirms the sender named inside.`;
    statements.push({ about: 'sender', tone: 'warning', text });
  }
  return statements;
}
