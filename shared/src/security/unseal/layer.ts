import type { MimePart } from '../../read/original';
import { decodedBody } from '../../read/transfer-decoding';
import type { SecurityMethod } from '../protector';
import { toByteString } from './byte-string';
import { inlineLayerOf } from './inline-layer';

/** One signature or encryption around an entity (RFC 9787 section 4.1). */
export type Layer = { readonly method: SecurityMethod } & (
  | { readonly kind: 'detached'; readonly content: MimePart; readonly signature: Uint8Array }
  | {
      readonly kind: 'encrypted' | 'attached';
      readonly bytes: Uint8Array;
      /** Makes an entity of content that is bare text. */
      readonly toEntity?: (content: Uint8Array) => Uint8Array;
    }
);

const SIGNATURE_METHODS: Readonly<Record<string, SecurityMethod>> = {
  'application/pgp-signature': 'pgpmime',
  'application/pkcs7-signature': 'smime',
  'application/x-pkcs7-signature': 'smime',
};
/** The object identifier 1.2.840.113549.1.7.2 (RFC 5652 section 5.1). */
const SIGNED_DATA = '\x2a\x86\x48\x86\xf7\x0d\x01\x07\x02';

function detachedLayerOf({ children }: MimePart): Layer | undefined {
  const [content, signature] = children;
  const method = SIGNATURE_METHODS[signature?.type ?? ''];
  if (!content || !signature || !method || children.length > 2) return undefined;
  return { kind: 'detached', method, content, signature: decodedBody(signature) };
}

/** Exchange turns multipart/encrypted into multipart/mixed with an empty text in front. */
function pgpEncryptedLayerOf({ type, children }: MimePart): Layer | undefined {
  const [first] = children;
  const startsEmpty =
    first?.type === 'text/plain' && decodedBody(first).every((byte) => byte <= 32);
  const [control, data, extra] = startsEmpty ? children.slice(1) : children;
  if (type === 'multipart/mixed' && (control?.type !== 'application/pgp-encrypted' || !data))
    return undefined;
  if (extra) return undefined;
  return {
    kind: 'encrypted',
    method: 'pgpmime',
    bytes: data ? decodedBody(data) : new Uint8Array(),
  };
}

/** `smime-type` is optional, and sometimes wrong, so the content decides. */
function smimeLayerOf(part: MimePart): Layer | undefined {
  if (/certs-only|compressed|receipt/i.test(part.parameters['smime-type'] ?? '')) return undefined;
  const bytes = decodedBody(part);
  const isSigned = toByteString(bytes.subarray(0, 20)).includes(SIGNED_DATA);
  return { kind: isSigned ? 'attached' : 'encrypted', method: 'smime', bytes };
}

export function mimeLayerOf(part: MimePart): Layer | undefined {
  const { type, parameters } = part;
  if (type === 'multipart/signed') return detachedLayerOf(part);
  if (type === 'multipart/encrypted' || type === 'multipart/mixed')
    return pgpEncryptedLayerOf(part);
  const isSmime =
    /^application\/(?:x-)?pkcs7-mime$/.test(type) ||
    (type === 'application/octet-stream' && parameters.name?.toLowerCase() === 'smime.p7m');
  return isSmime ? smimeLayerOf(part) : undefined;
}

/** The layer that covers all of the part, if there is one. */
export function layerOf(part: MimePart): Layer | undefined {
  return mimeLayerOf(part) ?? inlineLayerOf(part);
}
