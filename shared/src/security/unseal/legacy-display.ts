import { removeHeader } from '../../draft/headers';
import type { MimePart } from '../../read/original';
import { decodedBody } from '../../read/transfer-decoding';
import { fromByteString, toByteString } from './byte-string';

/** RFC 9788 section 4.5.3.2: everything up to the first empty line. */
function plainWithoutElement(text: string): string {
  const gap = /(?:^|\n)\r?\n/.exec(text);
  return gap ? text.slice(gap.index + gap[0].length) : text;
}

/** RFC 9788 section 4.5.3.3. */
function htmlWithoutElement(html: string): string {
  const start = html.search(/<div\s[^<>]*header-protection-legacy-display/i);
  const length = start === -1 ? -1 : html.slice(start).search(/<\/div>/i);
  return length === -1 ? html : html.slice(0, start) + html.slice(start + length + '</div>'.length);
}

function withoutElements(part: MimePart): MimePart {
  const { type, children, parameters, headers } = part;
  if (type.startsWith('multipart/')) return { ...part, children: children.map(withoutElements) };
  if (parameters['hp-legacy-display'] !== '1' || !/^text\/(?:plain|html)$/.test(type)) return part;
  const remove = type === 'text/html' ? htmlWithoutElement : plainWithoutElement;
  return {
    ...part,
    headers: removeHeader(headers, 'Content-Transfer-Encoding'),
    body: fromByteString(remove(toByteString(decodedBody(part)))),
  };
}

/** Drops the copy of hidden headers that a sender put in the body for older programs. */
export function withoutLegacyDisplay(message: MimePart): MimePart {
  const [first, ...rest] = message.children;
  const hasOlderPart =
    message.type === 'multipart/mixed' &&
    rest.length > 0 &&
    first?.parameters['protected-headers'] === 'v1' &&
    /^text\/(?:plain|rfc822-headers)$/.test(first.type);
  return withoutElements(hasOlderPart ? { ...message, children: rest } : message);
}
