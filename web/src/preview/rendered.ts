import { planProse } from '@sealwax/shared/build/prose-plan';
import { parseMarkdown, type MarkdownNode } from '@sealwax/shared/markdown/tree';
import { parseMml } from '@sealwax/shared/mml/parse';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';

export interface Rendered {
  readonly nodes: readonly MarkdownNode[];
  /** By file name. */
  readonly images: ReadonlyMap<string, Blob>;
}

/** A Markdown draft as its HTML will show. Undefined for inline PGP, which is sent as text alone. */
export async function render(session: Session): Promise<Rendered | undefined> {
  const { draft } = session;
  const { document, prose } = await planProse(parseMml(draft.body), draft, settings());
  if (document.security?.method === 'pgp') return undefined;
  const images = new Map<string, Blob>();
  for (const { id, name, type } of prose.images) {
    const content = await session.fileContent(id);
    if (content) images.set(name, new Blob([content], { type }));
  }
  const nodes = document.nodes.flatMap((node) =>
    node.kind === 'prose' ? parseMarkdown(node.text, new Set(images.keys())) : [],
  );
  return { nodes, images };
}
