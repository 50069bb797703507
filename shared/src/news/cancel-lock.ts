import type { Header } from '../draft/draft';
import { getHeader, getHeaders, setHeader } from '../draft/headers';
import { base64Text } from '../mime/base64';
import { utf8 } from '../mime/bytes';
import { messageIdsIn } from '../mime/id-field';

const HMAC = { name: 'HMAC', hash: 'SHA-256' };

function bufferOf(text: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(utf8(text));
}

/** RFC 8315 section 4, with no user id, since each identity has a secret of its own. */
async function keyString(secret: string, messageId: string): Promise<string> {
  const key = await crypto.subtle.importKey('raw', bufferOf(secret), HMAC, false, ['sign']);
  return base64Text(new Uint8Array(await crypto.subtle.sign(HMAC, key, bufferOf(messageId))));
}

async function cancelKey(secret: string, messageId: string): Promise<string> {
  return `sha256:${await keyString(secret, messageId)}`;
}

/** RFC 8315 section 2.1: the hash is of the key's base64 text. */
async function cancelLock(secret: string, messageId: string): Promise<string> {
  const hash = await crypto.subtle.digest(HMAC.hash, bufferOf(await keyString(secret, messageId)));
  return `sha256:${base64Text(new Uint8Array(hash))}`;
}

/** The id of the article that this one cancels or supersedes. */
function withdrawnId(headers: readonly Header[]): string | undefined {
  const cancelled = /^cancel\s(.*)/i.exec(getHeader(headers, 'Control') ?? '')?.[1];
  return messageIdsIn(cancelled ?? getHeader(headers, 'Supersedes') ?? '')[0];
}

/** Each header may occur once, so ours joins any element that was written by hand. */
function withElement(headers: readonly Header[], name: string, element: string): Header[] {
  return setHeader(headers, name, [...getHeaders(headers, name), element].join(' '));
}

export async function withCancelLock(
  headers: readonly Header[],
  secret: string,
  messageId: string,
): Promise<readonly Header[]> {
  return withElement(headers, 'Cancel-Lock', await cancelLock(secret, messageId));
}

export async function withCancelKey(
  headers: readonly Header[],
  secret: string,
): Promise<readonly Header[]> {
  const target = withdrawnId(headers);
  return target ? withElement(headers, 'Cancel-Key', await cancelKey(secret, target)) : headers;
}
