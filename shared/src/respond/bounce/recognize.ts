import { getHeader } from '../../draft/headers';
import type { MimePart, Original } from '../../read/original';

const DAEMON = /mailer[-_ ]?daemon|post_?master|mail deliver/i;
const SUBJECT =
  /undeliver|returned (?:mail|to sender)|delivery (?:status|fail|has failed|error|notification)|failure notice|non-?delivery|not (?:be )?delivered|not (?:a )?member|unzustellbar|non remis/i;
const NOT_DELIVERED = /(?:could not|couldn't|cannot|wasn't|was not) (?:be )?delivered to/i;
const FAILURE = /\b[45]\d\d\b|\b[45]\.\d\.\d|deliver|fail|error|unknown|reject|exceed|\bfull\b/i;

/** The parts of the notice itself. An enclosed message counts as one. */
export function ownParts(part: MimePart): MimePart[] {
  return part.type.startsWith('multipart/') && part.children.length > 0
    ? part.children.flatMap(ownParts)
    : [part];
}

/** RFC 3464 and RFC 6533. */
export function isStatusReport({ type }: MimePart): boolean {
  return /^message\/(?:global-)?delivery-status$/.test(type);
}

/** Many servers send no formal report, so the sender and the wording count too. */
export function looksLikeBounce({ root, headers, text }: Original): boolean {
  const header = (name: string): string => getHeader(headers, name) ?? '';
  if (header('X-Failed-Recipients')) return true;
  const subject = header('Subject');
  if (SUBJECT.test(subject) && (!/^(?:re|fwd?):/i.test(subject) || DAEMON.test(text))) return true;
  const isFromServer = DAEMON.test(header('From'));
  const enclosesMessage = ownParts(root).some(({ type }) => type.startsWith('message/'));
  if (enclosesMessage && (header('Return-Path') === '<>' || NOT_DELIVERED.test(text))) return true;
  return isFromServer && (enclosesMessage || FAILURE.test(`${subject}\n${text}`));
}
