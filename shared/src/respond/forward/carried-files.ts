import type { DraftFile } from '../../draft/draft';
import { uniqueFileName } from '../../draft/files';
import { getHeader } from '../../draft/headers';
import { isCharsetName, mediaTypeOf } from '../../draft/media-type';
import { fileNameFor } from '../../draft/subject-file-name';
import type { Environment } from '../../environment';
import { randomToken } from '../../mime/multipart';
import { labelledAttachmentTag } from '../../mml/frame';
import { quoteMml } from '../../mml/quote';
import type { Attachment, Original } from '../../read/original';
import type { Response } from '../response';

const LONGEST_NAME = 255;

export interface Carried extends Pick<Response, 'contents'> {
  readonly body: string;
  readonly files: readonly DraftFile[];
}

/** A body of inert text, followed by a tag for each of the files. */
export function carry(
  text: string,
  attachments: readonly Attachment[],
  environment: Environment,
): Carried {
  const files: DraftFile[] = [];
  const contents = new Map<string, Uint8Array>();
  let body = quoteMml(text === '' || text.endsWith('\n') ? text : `${text}\n`);
  for (const { filename, type, charset = '', bytes } of attachments) {
    // The end of a name is what says how to open the file.
    const name = uniqueFileName(Array.from(filename).slice(-LONGEST_NAME).join(''), files);
    const file = {
      id: randomToken(environment),
      name,
      type: mediaTypeOf(name, type),
      size: bytes.length,
    };
    files.push(file);
    // A view would take the whole message with it into storage.
    contents.set(file.id, new Uint8Array(bytes));
    body += labelledAttachmentTag(file, isCharsetName(charset) ? charset : undefined);
  }
  return { body, files, contents };
}

export function messageFile(original: Original, bytes: Uint8Array): Attachment {
  const filename = fileNameFor(getHeader(original.headers, 'Subject') ?? '', 'eml');
  return { filename, type: 'message/rfc822', bytes };
}

/** A signature over the whole message says nothing once the message is taken apart. */
export function attachmentsOf({ attachments, root, protection }: Original): readonly Attachment[] {
  if (protection || root.type !== 'multipart/signed') return attachments;
  const signature = attachments.findLastIndex(({ type }) => type === root.children[1]?.type);
  return attachments.filter((_, index) => index !== signature);
}
