import { MailError } from '../mail-error';
import { withCrlf } from '../mime/bytes';
import { chunksOf, writeChunks, type Entity } from '../mime/entity';
import { leaf } from '../mime/leaf';
import { multipart } from '../mime/multipart';
import type { SecurityRequest } from '../security/protector';
import type { BuildContext } from './context';

export function assertSupported({ method, mode }: SecurityRequest): void {
  if (method === 'pgpmime' && mode === 'sign') return;
  throw new MailError(
    'unsupported-security',
    `This message asks for method=${method} mode=${mode}, but only method=pgpmime mode=sign is supported.`,
  );
}

/** RFC 3156 section 5. The bytes that are signed are the very bytes that are sent. */
export async function protect(
  content: Entity,
  request: SecurityRequest,
  sender: string,
  context: BuildContext,
): Promise<Entity> {
  const protector = await context.protector(request.method);
  const written = writeChunks(chunksOf(content));
  const { protocol, micalg, bytes } = await protector.signDetached(written, sender);
  const signature = leaf(
    { type: protocol, encoding: '7bit', bytes: withCrlf(bytes) },
    {
      disposition: 'attachment',
      filename: 'signature.asc',
      description: 'OpenPGP digital signature',
    },
  );
  return multipart('multipart/signed', [{ ...content, written }, signature], context, {
    micalg,
    protocol,
  });
}
