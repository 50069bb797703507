import { mailboxesIn } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { isResend, recipientHeaders } from '../draft/kind';
import { MailError } from '../mail-error';
import { textChunk, writeChunks } from '../mime/entity';
import { formatField } from '../mime/field';
import { splitRawMessage } from '../mime/raw-fields';
import { groupsIn } from '../news/newsgroups';
import type { BuiltMessage } from './built-message';
import type { BuildContext } from './context';
import { mintStamp } from './hashcash-stamp';

/** Minting cannot be interrupted, and holds up the worker. */
const MOST_TRIES = 2 ** 27;

/** Read from the finished copy, so that a stamp names nobody whom that copy does not show. */
function resourcesOf(message: Uint8Array, draft: Draft): string[] {
  const { fields } = splitRawMessage(message);
  const [to, cc] = recipientHeaders(draft);
  const addresses = [to, cc]
    .flatMap((name) => mailboxesIn(getHeader(fields, name) ?? ''))
    .map(({ address }) => address);
  const all = addresses.concat(isResend(draft) ? [] : groupsIn(fields));
  // The format has no way to write a colon or a space.
  return [...new Set(all.map((name) => name.toLowerCase()))].filter((name) => !/[:\s]/.test(name));
}

/** Adds an X-Hashcash header for each visible recipient and newsgroup. */
export function withHashcash(
  message: BuiltMessage,
  draft: Draft,
  context: BuildContext,
): BuiltMessage {
  const bits = context.settings.hashcashBits;
  const { submissions, articleFile } = message;
  const copies = articleFile ? [...submissions, articleFile] : submissions;
  const resources = new Set(copies.flatMap(({ bytes }) => resourcesOf(bytes, draft)));
  if (resources.size * 2 ** bits > MOST_TRIES) {
    throw new MailError(
      'hashcash-too-slow',
      `Proofs of work of ${bits} bits for ${resources.size} recipients would take minutes. Lower the bits in Settings, or turn X-Hashcash off.`,
    );
  }
  const fields = new Map(
    [...resources].map((name) => [
      name,
      formatField('X-Hashcash', [mintStamp(name, bits, context)]),
    ]),
  );
  const stamp = <Copy extends { bytes: Uint8Array }>(copy: Copy): Copy => {
    const { rest } = splitRawMessage(copy.bytes);
    const added = resourcesOf(copy.bytes, draft).map((name) => fields.get(name));
    const bytes = writeChunks([
      { kind: 'raw', bytes: copy.bytes.subarray(0, copy.bytes.length - rest.length) },
      textChunk(added.join('')),
      { kind: 'raw', bytes: rest },
    ]);
    return { ...copy, bytes };
  };
  return {
    ...message,
    submissions: submissions.map(stamp),
    articleFile: articleFile && stamp(articleFile),
  };
}
