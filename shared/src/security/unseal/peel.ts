import { MailError } from '../../mail-error';
import { withCrlf } from '../../mime/bytes';
import type { MimePart } from '../../read/original';
import { parseMime } from '../../read/parse-mime';
import { LockedKeyError, type Opener, type SignatureCheck } from '../opener';
import type { SecurityMethod } from '../protector';
import { layerOf, type Layer } from './layer';
import type { Encryption } from './protection';

export type OpenerFor = (method: SecurityMethod) => Opener | Promise<Opener>;

export interface Peeled {
  readonly method: SecurityMethod;
  /** What is inside every layer that could be opened. */
  readonly payload: MimePart;
  readonly encryption: 'decrypted' | Exclude<Encryption, { state: 'decrypted' }>;
  readonly signatures: readonly SignatureCheck[];
}

/** Triple wrapping (RFC 2634 section 1.1) takes three, and a gateway may add as many. */
const MOST_LAYERS = 8;
const UNCHECKED: SignatureCheck = { status: 'unknown-key', reason: 'No keys were given.' };
const UNREADABLE: SignatureCheck = { status: 'invalid', reason: 'The signature cannot be read.' };

function faultIn(error: unknown): MailError {
  if (error instanceof MailError) return error;
  throw error;
}

/** Anyone can put their own signature around another's ciphertext. */
function aroundCiphertext(check: SignatureCheck): SignatureCheck {
  const reason = 'It is outside the encryption, so it does not show who wrote the text.';
  return check.status === 'valid' ? { ...check, status: 'untrusted', reason } : check;
}

async function checkDetached(
  { content, signature }: Extract<Layer, { kind: 'detached' }>,
  opener: Opener,
): Promise<readonly SignatureCheck[]> {
  const canonical = withCrlf(content.source);
  const checks = await opener.verifyDetached(canonical, signature);
  // A binary part has line feeds that are not line ends.
  const mayBeBinary =
    canonical.length > content.source.length && checks.some(({ status }) => status === 'invalid');
  return mayBeBinary ? opener.verifyDetached(content.source, signature) : checks;
}

async function openLayer(
  layer: Layer,
  openerFor: OpenerFor,
): Promise<{ payload: MimePart; signatures: readonly SignatureCheck[] }> {
  const opener = await openerFor(layer.method);
  if (layer.kind === 'detached') {
    return { payload: layer.content, signatures: await checkDetached(layer, opener) };
  }
  const { content, signatures } = await (layer.kind === 'encrypted'
    ? opener.decrypt(layer.bytes)
    : opener.verifyAttached(layer.bytes));
  return { payload: parseMime(layer.toEntity?.(content) ?? content), signatures };
}

async function withoutEncryption(
  outer: Peeled,
  layer: Layer,
  openerFor?: OpenerFor,
): Promise<Peeled> {
  const { method } = layer;
  const outside = outer.signatures.map(aroundCiphertext);
  try {
    if (!openerFor)
      throw new MailError('no-key', 'This message is encrypted, and was not decrypted.');
    const { payload, signatures } = await openLayer(layer, openerFor);
    return { method, payload, encryption: 'decrypted', signatures: [...signatures, ...outside] };
  } catch (error) {
    const encryption: Encryption =
      error instanceof LockedKeyError
        ? { state: 'locked', fingerprints: error.fingerprints }
        : { state: 'failed', reason: faultIn(error).message };
    return { method, payload: outer.payload, encryption, signatures: outside };
  }
}

async function withoutSignature(
  outer: Peeled,
  layer: Layer,
  openerFor?: OpenerFor,
): Promise<Peeled> {
  const unopened = layer.kind === 'detached' ? layer.content : outer.payload;
  const { payload, signatures } = openerFor
    ? await openLayer(layer, openerFor).catch((error: unknown) => ({
        payload: unopened,
        signatures: [{ ...UNREADABLE, reason: faultIn(error).message }],
      }))
    : { payload: unopened, signatures: [UNCHECKED] };
  const found = signatures.length > 0 ? signatures : [UNREADABLE];
  return { ...outer, payload, signatures: [...found, ...outer.signatures] };
}

/** Opens the unbroken run of layers that starts at the top (RFC 9787 section 4.2), and no other. */
export async function peel(root: MimePart, openerFor?: OpenerFor): Promise<Peeled | undefined> {
  let peeled: Peeled | undefined;
  for (let depth = 0; depth < MOST_LAYERS; depth += 1) {
    const payload = peeled?.payload ?? root;
    const layer = layerOf(payload);
    if (!layer) break;
    const { method, kind } = layer;
    const outer = peeled ?? { method, payload, encryption: { state: 'none' }, signatures: [] };
    const open = kind === 'encrypted' ? withoutEncryption : withoutSignature;
    peeled = await open(outer, layer, openerFor);
    if (peeled.payload === payload) break;
  }
  return peeled;
}
