import { textChunk, type Entity } from '../mime/entity';
import { leaf, type Content } from '../mime/leaf';
import { multipart, randomToken } from '../mime/multipart';
import { fileContent, typedContent, type TextOptions } from './content';
import { withLegacyDisplay } from './legacy-display';
import type { TreeContext } from './part-tree';

export function textContent(
  type: string,
  text: string,
  options: TextOptions,
  subject?: string,
): Content {
  const shown = subject === undefined ? undefined : withLegacyDisplay(type, text, subject);
  const content = typedContent(type, shown ?? text, options);
  if (shown === undefined) return content;
  return { ...content, parameters: { ...content.parameters, 'hp-legacy-display': '1' } };
}

async function markdownPart(text: string, context: TreeContext): Promise<Entity> {
  const { signed, legacySubject, prose } = context;
  const { imagesIn, parseMarkdown } = await import('../markdown/tree');
  const { markdownHtml } = await import('../markdown/html');
  const files = prose?.images ?? [];
  const tree = parseMarkdown(text, new Set(files.map(({ name }) => name)));
  const ids = new Map(
    imagesIn(tree).map((name) => [name, `${randomToken(context)}@image.invalid`]),
  );
  const html = leaf(textContent('text/html', markdownHtml(tree, ids), { signed }, legacySubject));
  const parts = [html];
  for (const file of files.filter(({ name }) => ids.has(name))) {
    const content = fileContent(file.type, await context.readFile(file), signed);
    parts.push(
      leaf(content, { disposition: 'inline', filename: file.name, id: ids.get(file.name) }),
    );
  }
  // RFC 2387 section 3.1.
  return ids.size === 0
    ? html
    : multipart('multipart/related', parts, context, { type: html.type });
}

/** Text that stands outside any part tag, in the draft's format. */
export async function buildProse(text: string, context: TreeContext): Promise<Entity> {
  const { settings, signed, legacySubject } = context;
  const format = context.prose?.format ?? 'text';
  const flowedWidth = settings.flowed && format !== 'verbatim' ? settings.flowedWidth : undefined;
  const content = textContent('text/plain', text, { signed, flowedWidth }, legacySubject);
  // From base64, `git am` takes the CR of each line end for part of the patch.
  if (format === 'verbatim' && content.encoding === 'base64')
    return leaf({ ...content, encoding: 'quoted-printable' });
  if (format !== 'markdown' || text.trim() === '') return leaf(content);
  const alternatives = [leaf(content), await markdownPart(text, context)];
  return multipart('multipart/alternative', alternatives, context);
}

/** `git am` misses a boundary on the very first line of a part, as it is inside a signature. */
export function withPreambleForGit(parts: Entity, { signed, prose }: TreeContext): Entity {
  if (!signed || prose?.format !== 'verbatim') return parts;
  return { ...parts, body: [textChunk('\r\n'), ...parts.body] };
}
