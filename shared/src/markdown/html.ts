import type { MarkdownElement, MarkdownNode } from './tree';

const SPACED = 'margin:0 0 1em';
const MONOSPACE = 'font-family:Menlo,Consolas,monospace;font-size:0.9em';
const SHADED = 'background:rgba(128,128,128,0.13);border-radius:4px';
const CELL = 'border:1px solid #bbb;padding:4px 10px';

/** Readers drop style sheets. No text colour is set, so that their dark themes work. */
const STYLES: Readonly<Record<string, string>> = {
  p: SPACED,
  h1: 'margin:1em 0 0.5em;font-size:1.5em',
  h2: 'margin:1em 0 0.5em;font-size:1.25em',
  h3: 'margin:1em 0 0.5em;font-size:1.1em',
  blockquote: `${SPACED};padding:0 0 0 1em;border-left:2px solid #bbb`,
  code: `${MONOSPACE};${SHADED};padding:1px 4px`,
  pre: `${SPACED};${MONOSPACE};${SHADED};padding:10px;white-space:pre-wrap`,
  table: `${SPACED};border-collapse:collapse`,
  th: CELL,
  td: CELL,
  hr: 'border:0;border-top:1px solid #bbb',
  div: 'white-space:pre-wrap;opacity:0.75',
};

const BLOCK = /^(?:p|h\d|blockquote|pre|[ou]l|li|table|tr|hr|div)$/;
const ENTITIES: Readonly<Record<string, string>> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
};

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&${ENTITIES[mark]};`);
}

function openingTag(tag: string, attributes: Record<string, string | undefined>): string {
  const pairs = Object.entries(attributes).map(([name, value]) =>
    value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`,
  );
  return `<${tag}${pairs.join('')}>`;
}

function elementHtml({ tag, attributes }: MarkdownElement, content: string): string {
  const opening = openingTag(tag, {
    ...attributes,
    type: tag === 'blockquote' ? 'cite' : undefined,
    dir: /^(?:p|h\d|[ou]l|div)$/.test(tag) ? 'auto' : undefined,
    style: STYLES[tag],
  });
  const closing = tag === 'br' || tag === 'hr' ? '' : `</${tag}>`;
  return opening + content + closing + (BLOCK.test(tag) ? '\n' : '');
}

/** `contentIds` has the Content-ID of each image, by its file's name. */
export function markdownHtml(
  nodes: readonly MarkdownNode[],
  contentIds: ReadonlyMap<string, string>,
): string {
  const write = (node: MarkdownNode): string => {
    if (node.kind === 'text') return escapeHtml(node.text);
    if (node.kind === 'element') return elementHtml(node, node.children.map(write).join(''));
    const src = `cid:${contentIds.get(node.file)}`;
    return openingTag('img', { src, alt: node.description, style: 'max-width:100%' });
  };
  const head = '<!DOCTYPE html>\n<html>\n<head><meta charset="utf-8"></head>';
  return `${head}\n<body style="line-height:1.5">\n${nodes.map(write).join('')}</body>\n</html>\n`;
}
