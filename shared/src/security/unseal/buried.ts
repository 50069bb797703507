import type { MimePart } from '../../read/original';
import { mimeLayerOf } from './layer';

const ENCRYPTED =
  'An encrypted part stands among other content. It is not decrypted, since someone else may have put it there to have you quote it.';
const SIGNED =
  'A part has a signature of its own, which does not cover the whole message and is not checked.';

function warningsWithin(part: MimePart): string[] {
  const kind = mimeLayerOf(part)?.kind;
  if (kind === 'encrypted' || part.type === 'multipart/encrypted') return [ENCRYPTED];
  const own = kind !== undefined || part.type === 'multipart/signed' ? [SIGNED] : [];
  // An enclosed message is opened by itself.
  return part.type.startsWith('multipart/')
    ? own.concat(part.children.flatMap(warningsWithin))
    : own;
}

/** About layers inside the content, which are left closed (RFC 9787 section 6.2). */
export function buriedLayerWarnings(content: MimePart, text: string): string[] {
  const warnings = new Set(warningsWithin(content));
  if (/^-----BEGIN PGP MESSAGE-----/m.test(text)) warnings.add(ENCRYPTED);
  if (/^-----BEGIN PGP SIGNED MESSAGE-----/m.test(text)) warnings.add(SIGNED);
  return [...warnings];
}
