import { MailError } from '../mail-error';
import { utf8, withCrlf } from '../mime/bytes';
import type { Entity } from '../mime/entity';
import { leaf } from '../mime/leaf';
import { profileContent } from '../mime/transfer-encoding';
import type { MmlNode } from '../mml/parse';
import type { SecurityRequest } from '../security/protector';
import { typedContent } from './content';
import type { CopyContext } from './context';
import { encryptionKeys } from './encryption-keys';
import { readOptions, readRequests } from './part-options';

/** GnuPG cannot verify a cleartext signature over a line much longer than this. */
const LONGEST_SIGNED_LINE = 19_000;

function isPlainText(node: MmlNode): boolean {
  if (node.kind !== 'part') return node.kind === 'prose';
  const { type = 'text/plain', file, labels } = readOptions(node);
  const isFile = file !== undefined || labels.filename !== undefined;
  return type === 'text/plain' && !isFile && readRequests(node).length === 0;
}

export function onlyText(nodes: readonly MmlNode[]): string {
  const [node] = nodes;
  if (nodes.length === 1 && node && 'text' in node && isPlainText(node)) return node.text;
  throw new MailError(
    'inline-pgp',
    'Inline PGP protects only plain text, so attachments and other parts would be left unprotected. Use PGP/MIME, or remove them.',
  );
}

async function armored(
  text: Uint8Array,
  { method, mode }: SecurityRequest,
  context: CopyContext,
): Promise<Uint8Array> {
  const protector = await context.protector(method);
  if (mode !== 'sign') {
    const signer = mode === 'signencrypt' ? context.sender : undefined;
    return (await protector.encrypt(text, await encryptionKeys(method, context), signer)).bytes;
  }
  if (profileContent(text).longestLine > LONGEST_SIGNED_LINE) {
    throw new MailError(
      'inline-pgp',
      `Inline PGP cannot sign a line of over ${LONGEST_SIGNED_LINE} bytes. Break it, or use PGP/MIME.`,
    );
  }
  return protector.signAttached(text, context.sender);
}

/** The text as an armoured block in a text/plain part. It is never flowed, which would change it. */
export async function protectInline(
  nodes: readonly MmlNode[],
  request: SecurityRequest,
  context: CopyContext,
): Promise<Entity> {
  const text = withCrlf(utf8(onlyText(nodes).replace(/\r\n?/g, '\n')));
  const block = new TextDecoder().decode(await armored(text, request, context));
  return leaf(typedContent('text/plain', block, { signed: true }));
}
