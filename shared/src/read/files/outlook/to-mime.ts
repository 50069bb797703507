import { mediaTypeOf, UNKNOWN_TYPE } from '../../../draft/media-type';
import type { Environment } from '../../../environment';
import { utf8 } from '../../../mime/bytes';
import { chunksOf, textChunk, writeChunks, type Entity } from '../../../mime/entity';
import { leaf } from '../../../mime/leaf';
import { multipart } from '../../../mime/multipart';
import type { Attachment } from '../../original';
import { bodyOf } from './body';
import { headerFieldsOf } from './headers';
import { codePageOf, ID, textOf, type OutlookMessage } from './properties';

const MESSAGE_TYPE = 'message/rfc822';

/** Every leaf is encoded, so boundaries need only differ by level, and a file always reads alike. */
function boundaryAt(level: number): Environment {
  return { now: () => new Date(0), randomBytes: (length) => new Uint8Array(length).fill(level) };
}

export function attachmentsOf(
  message: OutlookMessage,
  depth = 0,
): (Attachment & { readonly id: string })[] {
  const codePage = codePageOf(message);
  return message.attachments.flatMap(({ properties, message: inner }) => {
    const text = (...ids: number[]): string => textOf(properties, codePage, ...ids).trim();
    const filename = text(ID.longFilename, ID.shortFilename, ID.displayName) || 'attachment';
    const id = text(ID.contentId).replace(/[^!-~]|[<>]/g, '');
    if (inner) {
      const name = `${filename.replace(/\.(?:msg|eml)$/i, '')}.eml`;
      return [{ filename: name, type: MESSAGE_TYPE, bytes: toMime(inner, depth + 1), id }];
    }
    const bytes = properties.get(ID.data)?.bytes ?? new Uint8Array();
    return [{ filename, type: mediaTypeOf(filename, text(ID.mediaType)), bytes, id }];
  });
}

function textPart(type: string, content: string): Entity {
  const bytes = utf8(content.replace(/\r\n?|\n/g, '\r\n'));
  return leaf({ type, parameters: { charset: 'utf-8' }, encoding: 'base64', bytes });
}

function filePart({ filename, type, bytes, id }: Attachment & { readonly id: string }): Entity {
  return leaf(
    {
      type: type.startsWith('multipart/') ? UNKNOWN_TYPE : type,
      encoding: type === MESSAGE_TYPE ? '8bit' : 'base64',
      bytes,
    },
    { disposition: 'attachment', filename, id },
  );
}

/** The message in the form of RFC 5322. */
export function toMime(message: OutlookMessage, depth = 0): Uint8Array {
  const headers = textChunk(headerFieldsOf(message).join(''));
  const files = attachmentsOf(message, depth);
  const [first] = files;
  // MS-OXOSMIME: protected content is kept whole, as the only attachment.
  if (first && /\.smime/i.test(textOf(message.properties, codePageOf(message), ID.messageClass))) {
    return first.type === 'multipart/signed'
      ? writeChunks([headers, { kind: 'raw', bytes: first.bytes }])
      : writeChunks([headers, ...chunksOf(filePart(first))]);
  }
  const { text, html } = bodyOf(message);
  let content = html ? textPart('text/html', html) : textPart('text/plain', text);
  if (html && text) {
    const forms = [textPart('text/plain', text), content];
    content = multipart('multipart/alternative', forms, boundaryAt(depth * 2));
  }
  if (first) {
    const parts = [content].concat(files.map(filePart));
    content = multipart('multipart/mixed', parts, boundaryAt(depth * 2 + 1));
  }
  return writeChunks([headers].concat(chunksOf(content)));
}
