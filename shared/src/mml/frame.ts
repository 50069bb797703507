import type { DraftFile } from '../draft/draft';
import type { SecurityRequest } from '../security/protector';
import { fileNamedBy } from './named-files';
import { securityRequestOf } from './secure-tag';
import { formatTag, readTag } from './tag';

/** A body as the form shows it: the prose, without the tags that switches and chips stand for. */
export interface BodyFrame {
  /** The leading `<#secure …>` line with its newline, or ''. */
  readonly secure: string;
  readonly text: string;
  /** The source of each tag in the trailing run of attached files. */
  readonly attachments: readonly string[];
}

const PART_END = '\n<#/part>\n';
/** The frame is taken on every key, so no search may run through the prose. */
const LONGEST_TAG = 4096;

function leadingSecureLine(body: string): string {
  const start = body.slice(0, LONGEST_TAG);
  const tag = readTag(start, 0);
  const isSecureLine = tag?.name === 'secure' && !tag.closing && start[tag.range.to] === '\n';
  return isSecureLine ? start.slice(0, tag.range.to + 1) : '';
}

function attachmentEndingAt(body: string, end: number): string | undefined {
  const tail = body.slice(Math.max(0, end - LONGEST_TAG), end);
  const start = tail.endsWith(PART_END) ? tail.lastIndexOf('<#part ') : -1;
  const tag = start === -1 ? undefined : readTag(tail, start);
  const isFile = tag && fileNamedBy(tag.attributes) !== undefined;
  return isFile && tag.range.to === tail.length - PART_END.length ? tail.slice(start) : undefined;
}

export function splitBody(body: string): BodyFrame {
  const secure = leadingSecureLine(body);
  const rest = body.slice(secure.length);
  const attachments: string[] = [];
  let end = rest.length;
  for (let tag = attachmentEndingAt(rest, end); tag; tag = attachmentEndingAt(rest, end)) {
    attachments.push(tag);
    end -= tag.length;
  }
  return { secure, text: rest.slice(0, end), attachments: attachments.reverse() };
}

/** Nothing is put between the pieces: a tag may start in the middle of a line. */
export function joinBody({ secure, text, attachments }: BodyFrame): string {
  return secure + text + attachments.join('');
}

export function attachmentTag(file: DraftFile): string {
  return labelledAttachmentTag(file, undefined);
}

/** For a text file whose charset is known, because it came labelled in another message. */
export function labelledAttachmentTag(
  { type, name }: DraftFile,
  charset: string | undefined,
): string {
  const options = { type, filename: name, disposition: 'attachment' };
  return formatTag('part', charset ? { ...options, charset } : options) + PART_END;
}

export function attachedName(tag: string): string {
  return readTag(tag, 0)?.attributes.get('filename') ?? '';
}

/** What the body's first line asks for. A faulty tag gives undefined here, and stops the build. */
export function securityOf(body: string): SecurityRequest | undefined {
  const tag = readTag(body.slice(0, LONGEST_TAG), 0);
  return tag?.name === 'secure' && !tag.closing ? securityRequestOf(tag) : undefined;
}

export function secureLine(request: SecurityRequest | undefined): string {
  return request ? `${formatTag('secure', { method: request.method, mode: request.mode })}\n` : '';
}
