import { mailboxesIn } from '../../address/parse-list';
import { getHeader, getHeaders } from '../../draft/headers';
import { addressKey } from '../../identity/address-key';
import { decodeHeaders } from '../../read/decode-headers';
import type { MimePart } from '../../read/original';
import { parseMime } from '../../read/parse-mime';
import type { SignatureCheck } from '../opener';
import { withoutLegacyDisplay } from './legacy-display';
import { peel, type OpenerFor } from './peel';
import { innerMessage } from './protected-headers';
import type { Protection, Signature } from './protection';

interface Unsealed {
  /** The message to read headers, text and files from. */
  readonly shown: MimePart;
  readonly protection?: Protection;
}

async function authorsAndSubject(
  message: MimePart,
): Promise<{ authors: string[]; subject: string | undefined }> {
  const headers = await decodeHeaders(message, { warnings: new Set() });
  const mailboxes = getHeaders(headers, 'From').flatMap((value) => mailboxesIn(value));
  return {
    authors: mailboxes.map(({ address }) => addressKey(address)),
    subject: getHeader(headers, 'Subject'),
  };
}

/** With several authors, the key must name them all: else one could sign under another's name. */
function attributed(check: SignatureCheck, authors: readonly string[]): Signature {
  const named = new Set(check.signer?.addresses.map((address) => addressKey(address)));
  return { ...check, isSender: authors.length > 0 && authors.every((one) => named.has(one)) };
}

export async function unseal(root: MimePart, openerFor?: OpenerFor): Promise<Unsealed> {
  const peeled = await peel(root, openerFor);
  if (!peeled) return { shown: root };
  const { method, payload, encryption } = peeled;
  const message = payload === root ? root : parseMime(innerMessage(root, payload));
  const [outer, inner] = [await authorsAndSubject(root), await authorsAndSubject(message)];
  const outerFrom = outer.authors.join(', ');
  return {
    shown: encryption === 'decrypted' ? withoutLegacyDisplay(message) : message,
    protection: {
      method,
      encryption:
        encryption === 'decrypted'
          ? {
              state: 'decrypted',
              message: message.source,
              innerHeaders: payload.headers,
              hidesSubject: inner.subject !== outer.subject,
            }
          : encryption,
      signatures: peeled.signatures.map((check) => attributed(check, inner.authors)),
      ...(outerFrom && outerFrom !== inner.authors.join(', ') ? { outerFrom } : {}),
    },
  };
}
