import { MailError } from '../mail-error';
import { chunksOf, type Entity } from '../mime/entity';
import { formatField } from '../mime/field';
import { labelFields } from '../mime/leaf';
import type { MmlMessage } from '../mml/parse';
import { tagError } from '../mml/tag';
import type { Settings } from '../settings/schema';
import { formatHeaders, publicHeaders } from './message-headers';
import { readOptions } from './part-options';

/** As for the message itself, Bcc and the draft's own options are left out. */
export async function enclosedFields(node: MmlMessage, settings: Settings): Promise<string[]> {
  try {
    const headers = [...publicHeaders(node.headers), { name: 'MIME-Version', value: '1.0' }];
    return await formatHeaders(headers, settings);
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    throw tagError(node, `In the enclosed message: ${error.message}`);
  }
}

/** RFC 2046 section 5.2.1. */
export function enclose(node: MmlMessage, head: readonly string[], root: Entity): Entity {
  const { labels } = readOptions(node);
  const type = 'message/rfc822';
  const isEightBit = root.encoding === '8bit' || /\P{ASCII}/u.test(head.join(''));
  const encoding = isEightBit ? '8bit' : '7bit';
  const fields = [
    formatField('Content-Type', [type]),
    formatField('Content-Transfer-Encoding', [encoding]),
    ...labelFields(labels),
  ];
  const body = chunksOf({ ...root, fields: head.concat(root.fields) });
  return { type, filename: labels.filename, encoding, fields, body, children: [root] };
}
