import { isCharsetName, isMediaType } from '../draft/media-type';
import { TRANSFER_ENCODINGS } from '../mime/transfer-encoding';
import type { MmlTagged } from './parse';

export type TagKind = MmlTagged['kind'];

export const DATE_OPTIONS = ['creation-date', 'modification-date', 'read-date'];
/** RFC 2046 section 5.2.3. */
const ACCESS = ['access-type', 'expiration', 'permission'];

/** The options that become parameters of Content-Type. */
export const TYPE_PARAMETERS: Readonly<Record<TagKind, readonly string[]>> = {
  part: ['name', 'format', 'delsp', 'method', 'padding', ...ACCESS],
  multipart: ['start', 'report-type'],
  mml: [],
  external: [...ACCESS, 'url', 'name', 'site', 'directory', 'mode', 'server', 'subject', 'size'],
};

const COMMON = ['type', 'disposition', 'description', 'id', 'sign', 'encrypt', 'size'];
const OWN: Readonly<Record<TagKind, readonly string[]>> = {
  part: ['filename', 'recipient-filename', 'nofile', 'charset', 'encoding', 'raw'],
  multipart: [],
  mml: ['filename', 'recipient-filename', 'name'],
  external: ['filename', 'recipient-filename', 'charset'],
};

const FROM_HEADERS = 'Keys are chosen by the message’s addresses, from the Keys page.';
const ADVICE = new Map([
  ['buffer', 'Put the text after the tag.'],
  ...['sender', 'recipients', 'keyfile', 'certfile'].map((name) => [name, FROM_HEADERS] as const),
]);

export function fullType(kind: TagKind, type: string): string {
  const lower = type.toLowerCase();
  return kind === 'multipart' ? `multipart/${lower.replace(/^multipart\//, '')}` : lower;
}

function isValid(kind: TagKind, name: string, value: string): boolean {
  if (name === 'expiration' || DATE_OPTIONS.includes(name))
    return /\d{4}/.test(value) && !Number.isNaN(Date.parse(value));
  switch (name) {
    case 'type':
      return kind === 'mml' ? /^message\/rfc822$/i.test(value) : isMediaType(fullType(kind, value));
    case 'encoding':
      return TRANSFER_ENCODINGS.some((encoding) => encoding === value.toLowerCase());
    case 'disposition':
      return /^(?:inline|attachment)$/i.test(value);
    case 'charset':
      return isCharsetName(value);
    case 'id':
    case 'start':
      return /^<?[!-;=?-~]{1,900}>?$/.test(value);
    case 'size':
    case 'padding':
      return /^\d+$/.test(value);
    case 'permission':
      return /^read(?:-write)?$/i.test(value);
    default:
      return true;
  }
}

/** Why a tag cannot have this option, as a sentence. */
export function optionFault(kind: TagKind, name: string, value: string): string | undefined {
  if (![COMMON, DATE_OPTIONS, OWN[kind], TYPE_PARAMETERS[kind]].some((all) => all.includes(name)))
    return `The option “${name}” of “<#${kind}>” is not supported. ${ADVICE.get(name) ?? ''}`.trim();
  if (!isValid(kind, name, value)) return `“${value}” is not a valid ${name} for “<#${kind}>”.`;
  const type = name === 'type' ? fullType(kind, value) : '';
  if (type === 'multipart/signed' || type === 'multipart/encrypted')
    return `A ${type} part cannot be written by hand. Use “<#secure>”.`;
  return undefined;
}
