import type { Draft } from '../draft/draft';
import { getHeader, setHeader } from '../draft/headers';
import { joinBody, splitBody } from '../mml/frame';
import { draftFromMailto } from './mailto';

/** Fills the empty places of a draft from a link. `unused` names what had no place. */
export function fillFromMailto(draft: Draft, url: string): { draft: Draft; unused: string[] } {
  const { draft: linked, ignored: unused } = draftFromMailto(url);
  let { headers, body } = draft;
  for (const { name, value } of linked.headers) {
    const written = getHeader(headers, name) ?? '';
    if (value === '' || written.includes(value)) continue;
    if (written === '') headers = setHeader(headers, name, value);
    else unused.push(name);
  }
  if (linked.body !== '') {
    const parts = splitBody(body);
    if (parts.text.trim() === '') body = joinBody({ ...parts, text: linked.body });
    else unused.push('body');
  }
  return { draft: { ...draft, headers, body }, unused };
}
