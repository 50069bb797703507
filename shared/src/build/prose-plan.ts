import type { Draft, DraftFile } from '../draft/draft';
import { formatOf, type Format } from '../draft/format';
import { isInlineImage } from '../markdown/links';
import { fileNamedBy } from '../mml/named-files';
import type { MmlDocument, MmlNode } from '../mml/parse';
import { authorLine } from '../patches/author-line';
import type { Settings } from '../settings/schema';
import { readRequests } from './part-options';

/** How the text outside of tags is sent. */
export interface ProsePlan {
  readonly format: Format;
  /** The attached files that Markdown shows in the text. */
  readonly images: readonly DraftFile[];
}

/** A file that asks for protection of its own must never be copied out of it. */
function plainFileName(node: MmlNode): string | undefined {
  const isPlain = node.kind === 'part' && node.text.trim() === '' && !readRequests(node).length;
  return isPlain ? fileNamedBy(node.attributes) : undefined;
}

async function shownImages(nodes: readonly MmlNode[], draft: Draft): Promise<DraftFile[]> {
  const attached = new Set(nodes.map(plainFileName));
  const images = draft.files.filter((file) => isInlineImage(file) && attached.has(file.name));
  if (images.length === 0) return [];
  const { imagesIn, parseMarkdown } = await import('../markdown/tree');
  const names = new Set(images.map(({ name }) => name));
  const trees = nodes.flatMap((node) =>
    node.kind === 'prose' ? parseMarkdown(node.text, names) : [],
  );
  const shown = new Set(imagesIn(trees));
  return images.filter(({ name }) => shown.has(name));
}

function withLead(nodes: readonly MmlNode[], lead: string): readonly MmlNode[] {
  const [first] = nodes;
  if (lead === '') return nodes;
  return first?.kind === 'prose'
    ? nodes.with(0, { ...first, text: lead + first.text })
    : [{ kind: 'prose', text: lead }, ...nodes];
}

/** The document loses the attachments that go inside its HTML, and gains a patch's author. */
export async function planProse(
  document: MmlDocument,
  draft: Draft,
  settings: Settings,
): Promise<{ document: MmlDocument; prose: ProsePlan }> {
  const format = formatOf(draft, settings);
  const hasHtml = format === 'markdown' && document.security?.method !== 'pgp';
  const images = hasHtml ? await shownImages(document.nodes, draft) : [];
  const shown = new Set<string | undefined>(images.map(({ name }) => name));
  const nodes = document.nodes.filter((node) => !shown.has(plainFileName(node)));
  return {
    document: { ...document, nodes: withLead(nodes, authorLine(draft)) },
    prose: { format, images },
  };
}
