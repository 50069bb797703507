import type { Header } from '../../draft/draft';
import { getHeaders } from '../../draft/headers';
import { messageIdsIn, trimReferences } from '../../mime/id-field';

/** Old programs write prose such as “Your message of Monday” where ids belong. */
function idsUnder(headers: readonly Header[], name: string): string[] {
  return getHeaders(headers, name).flatMap((value) =>
    messageIdsIn(value).filter(
      (id) => /^<[!-~]+>$/.test(id) && (id.includes('@') || value.includes(id)),
    ),
  );
}

/** RFC 5322 section 3.6.4. */
export function threadOf(headers: readonly Header[]): { inReplyTo: string; references: string } {
  const parent = idsUnder(headers, 'Message-ID').slice(0, 1);
  const references = idsUnder(headers, 'References');
  // The author's address may stand before the id: “Message from Ana <ana@example.org> <id>”.
  const earlier = references.length > 0 ? references : idsUnder(headers, 'In-Reply-To').slice(-1);
  const ancestors = [...new Set(earlier)].filter((id) => id !== parent[0]);
  return {
    inReplyTo: parent.join(''),
    references: trimReferences(ancestors.concat(parent)).join(' '),
  };
}
