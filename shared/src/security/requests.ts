import { partRequestsOf, securityRequestOf } from '../mml/secure-tag';
import { readTag, type Tag } from '../mml/tag';
import type { SecurityRequest } from './protector';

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
