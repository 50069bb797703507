import { MailError, type Range } from '../mail-error';

/** For use in a regular expression. */
export const TAG_NAMES = '(?:multipart|part|external|mml|secure)';

export const TAG_START = new RegExp(`<#/?${TAG_NAMES}(?![\\w-])`, 'g');

export type Attributes = ReadonlyMap<string, string>;

export interface Tag {
  readonly name: string;
  readonly closing: boolean;
  readonly attributes: Attributes;
  readonly range: Range;
}

const OPENING = /<#(\/?)([a-z]+)/y;
const ATTRIBUTE = /\s+([\w-]+)=(?:"((?:[^"\\\n]|\\.){0,4096})"|([^\s"<>]+))/y;
const END = /\s*>/y;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  const match = pattern.exec(text);
  // The patterns are shared, and `matchAll` starts wherever one was left.
  pattern.lastIndex = 0;
  return match;
}

function unescapeValue(quoted: string): string {
  return quoted.replace(/\\(.)/g, (_, mark: string) => ({ n: '\n', r: '\r' })[mark] ?? mark);
}

/** The tag that starts at `from`, or undefined if what stands there is not well formed. */
export function readTag(text: string, from: number): Tag | undefined {
  const [opening, slash, name] = matchAt(OPENING, text, from) ?? [];
  if (!opening || !name) return undefined;
  const attributes = new Map<string, string>();
  for (let offset = from + opening.length; ;) {
    const end = matchAt(END, text, offset);
    if (end) {
      return {
        name,
        closing: slash === '/',
        attributes,
        range: { from, to: offset + end[0].length },
      };
    }
    const [source, key, quoted, bare] = matchAt(ATTRIBUTE, text, offset) ?? [];
    if (!source || !key) return undefined;
    attributes.set(key.toLowerCase(), bare ?? unescapeValue(quoted ?? ''));
    offset += source.length;
  }
}

function formatValue(value: string): string {
  if (/^[\w./+-]+$/.test(value)) return value;
  // With `<#` broken up, a search for the start of a tag never lands inside a value.
  const escaped = value.replace(/["\\]|(?<=<)#/g, '\\$&');
  return `"${escaped.replaceAll('\n', '\\n').replaceAll('\r', '\\r')}"`;
}

export function formatTag(name: string, attributes: Readonly<Record<string, string>>): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}=${formatValue(value)}`);
  return `<#${name}${pairs.join('')}>`;
}

export function tagError(tag: Pick<Tag, 'range'>, message: string): MailError {
  return new MailError('mml-syntax', message, tag.range);
}
