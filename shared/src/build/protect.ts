import { MailError } from '../mail-error';
import { utf8 } from '../mime/bytes';
import { chunksOf, writeChunks, type Entity } from '../mime/entity';
import { leaf } from '../mime/leaf';
import { multipart } from '../mime/multipart';
import type { SecurityMethod, SecurityRequest } from '../security/protector';
import type { CopyContext } from './context';
import { encryptionKeys } from './encryption-keys';

/** RFC 8551 section 3.2. `content` is kept for the outline alone. */
function pkcs7Part(smimeType: string, bytes: Uint8Array, content: Entity): Entity {
  const parameters = { 'smime-type': smimeType };
  const part = leaf(
    { type: 'application/pkcs7-mime', parameters, encoding: 'base64', bytes },
    { disposition: 'attachment', filename: 'smime.p7m' },
  );
  return { ...part, children: [content] };
}

/** RFC 3156 section 5, RFC 8551 section 3.5. The bytes that are signed are the very bytes sent. */
async function signed(
  content: Entity,
  method: SecurityMethod,
  context: CopyContext,
): Promise<Entity> {
  const protector = await context.protector(method);
  const written = writeChunks(chunksOf(content));
  const isSmime = method === 'smime';
  if (isSmime && context.settings.opaqueSignature) {
    return pkcs7Part('signed-data', await protector.signAttached(written, context.sender), content);
  }
  const { protocol, micalg, bytes } = await protector.signDetached(written, context.sender);
  const signature = leaf(
    { type: protocol, encoding: isSmime ? 'base64' : '7bit', bytes },
    {
      disposition: 'attachment',
      filename: isSmime ? 'smime.p7s' : 'signature.asc',
      description: `${isSmime ? 'S/MIME' : 'OpenPGP'} digital signature`,
    },
  );
  return multipart('multipart/signed', [{ ...content, written }, signature], context, {
    micalg,
    protocol,
  });
}

/** RFC 3156 sections 4 and 6.2, RFC 8551 section 3.3. */
async function encrypted(
  content: Entity,
  method: SecurityMethod,
  context: CopyContext,
  signer?: string,
): Promise<Entity> {
  const keys = await encryptionKeys(method, context);
  const protector = await context.protector(method);
  const { bytes, smimeType } = await protector.encrypt(
    writeChunks(chunksOf(content)),
    keys,
    signer,
  );
  if (method === 'smime') return pkcs7Part(smimeType ?? 'enveloped-data', bytes, content);
  const protocol = 'application/pgp-encrypted';
  const version = leaf({ type: protocol, encoding: '7bit', bytes: utf8('Version: 1\r\n') });
  const data = leaf(
    { type: 'application/octet-stream', encoding: '7bit', bytes },
    { disposition: 'inline', filename: 'encrypted.asc' },
  );
  return multipart('multipart/encrypted', [version, { ...data, children: [content] }], context, {
    protocol,
  });
}

/** Wraps a part in the MIME layers that were asked for. */
export async function protect(
  content: Entity,
  { method, mode }: SecurityRequest,
  context: CopyContext,
): Promise<Entity> {
  if (method === 'pgp') {
    throw new MailError(
      'inline-pgp',
      'Inline PGP protects only plain text, not a part signed by another method. Use PGP/MIME.',
    );
  }
  if (mode === 'sign') return signed(content, method, context);
  if (mode === 'encrypt') return encrypted(content, method, context);
  return method === 'smime' || context.settings.layeredSignature
    ? encrypted(await signed(content, method, context), method, context)
    : encrypted(content, method, context, context.sender);
}
