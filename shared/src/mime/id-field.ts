import { LIMITS } from '../protocol/limits';
import { formatField } from './field';

const KEPT_ANCESTORS = 20;
/** Some relays refuse a header of more than 4096 bytes. */
const LONGEST_REFERENCES = 3900;

/** Comments and stray words between ids are dropped. Ids typed without brackets get them. */
export function messageIdsIn(value: string): string[] {
  const ids =
    value.match(/<[^<>]+>/g) ??
    value
      .split(/[\s,<>]+/)
      .filter(Boolean)
      .map((id) => `<${id}>`);
  return ids.map((id) => id.replace(/\s/g, ''));
}

/** RFC 5537 section 3.4.4: trimmed from the middle, so that the thread's root and the parent stay. */
export function trimReferences(all: readonly string[]): string[] {
  const [root, ...rest] = all.filter((id) => id.length < LIMITS.lineBytes - 'References: '.length);
  const ids = root === undefined ? [] : [root, ...rest.slice(-KEPT_ANCESTORS)];
  while (ids.join('\r\n ').length > LONGEST_REFERENCES) ids.splice(1, 1);
  return ids;
}

export function isMessageId(text: string): boolean {
  return /^<[!-?A-~]+@[!-?A-~]+>$/.test(text);
}

export function isIdHeader(name: string): boolean {
  return /^(?:(?:resent-)?message-id|in-reply-to|references|supersedes)$/i.test(name);
}

/** Folded only between ids, and never encoded. Empty if the value holds no id. */
export function formatIdField(name: string, value: string): string {
  const all = messageIdsIn(value);
  const ids = name.toLowerCase() === 'references' ? trimReferences(all) : all;
  return ids.length === 0 ? '' : formatField(name, ids);
}
