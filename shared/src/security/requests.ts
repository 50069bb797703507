import { partRequestsOf, securityRequestOf } from '../mml/secure-tag';
import { formatTag, readTag, type Tag } from '../mml/tag';
import type { SecurityMethod, SecurityRequest } from './protector';

/** Unlike the parser, this reads a body that is half typed. */
function openingTags(body: string): Tag[] {
  return [...body.matchAll(/<#(?:secure|part|multipart|mml|external)[\s>]/g)].flatMap(
    ({ index }) => readTag(body, index) ?? [],
  );
}

/** What the message and each of its parts ask for. A faulty request is left to stop the build. */
export function securityRequests(body: string): SecurityRequest[] {
  return openingTags(body).flatMap((tag) =>
    tag.name === 'secure' ? (securityRequestOf(tag) ?? []) : (partRequestsOf(tag) ?? []),
  );
}

/** True even where the method is misspelt: the text is still meant to be secret. */
export function asksEncryption(body: string): boolean {
  return openingTags(body).some(({ name, attributes }) =>
    name === 'secure' ? attributes.get('mode') !== 'sign' : attributes.has('encrypt'),
  );
}

/** The body with every request for one method, the message's or a part's, made for another. */
export function withMethodChanged(body: string, from: SecurityMethod, to: SecurityMethod): string {
  let [changed, offset] = ['', 0];
  for (const { name, attributes, range } of openingTags(body)) {
    const defaults: Record<string, string> = name === 'secure' ? { method: 'pgpmime' } : {};
    const options = { ...defaults, ...Object.fromEntries(attributes) };
    const keys = ['method', 'sign', 'encrypt'].filter((key) => options[key] === from);
    if (keys.length === 0 || range.from < offset) continue;
    for (const key of keys) options[key] = to;
    changed += body.slice(offset, range.from) + formatTag(name, options);
    offset = range.to;
  }
  return changed + body.slice(offset);
}
