import markdownIt, { type MarkdownIt, type Token } from 'markdown-it';
import { isSafeLink } from './links';
import { splitMailText } from './mail-text';

export interface MarkdownElement {
  readonly kind: 'element';
  /** An HTML element's name, from the parser's fixed set. */
  readonly tag: string;
  readonly attributes: { readonly href?: string; readonly start?: string; readonly align?: string };
  readonly children: MarkdownNode[];
}

/** Both the HTML that is sent and the preview are made from this. */
export type MarkdownNode =
  | MarkdownElement
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'image'; readonly file: string; readonly description: string };

function makeParser(disabled: string[]): MarkdownIt {
  // In mail, a row of dashes under a line is a rule, and does not make a heading of it.
  const parser = markdownIt({ html: false, linkify: true }).disable(['lheading', ...disabled]);
  // Targets are judged when the tree is made, where a file's name can be told from an address.
  parser.validateLink = (): boolean => true;
  return parser;
}

const parser = makeParser([]);
const footnoteParser = makeParser(['reference']);

/** `[1]: address` that nothing refers to would vanish, so then such lines stay text. */
function hasUnusedReference(markdown: string): boolean {
  const used = new Set(markdown.toLowerCase().match(/\[[^[\]\n]+\](?!:)/g));
  const defined = markdown.toLowerCase().match(/\[[^[\]\n]+\](?=:)/g) ?? [];
  return defined.some((label) => !used.has(label));
}

function text(content: string): MarkdownNode {
  return { kind: 'text', text: content };
}

function element(
  tag: string,
  children: MarkdownNode[] = [],
  attributes: MarkdownElement['attributes'] = {},
): MarkdownElement {
  return { kind: 'element', tag, attributes, children };
}

function attribute(token: Token, name: string): string | undefined {
  return token.attrGet(name)?.toString();
}

function decoded(target: string): string {
  try {
    return decodeURIComponent(target);
  } catch {
    return target;
  }
}

/** A picture on the web becomes a link: loading it would tell its host who reads the mail. */
function image(token: Token, images: ReadonlySet<string>): MarkdownNode {
  const href = attribute(token, 'src') ?? '';
  const file = decoded(href);
  const description = parser.utils.unescapeAll(token.content);
  if (images.has(file)) return { kind: 'image', file, description };
  return isSafeLink(href)
    ? element('a', [text(description || href)], { href })
    : text(`![${description}](${file})`);
}

function leaf(token: Token, images: ReadonlySet<string>): MarkdownNode {
  if (token.type === 'image') return image(token, images);
  if (token.type === 'code_inline') return element('code', [text(token.content)]);
  if (token.tag === 'code') return element('pre', [text(token.content.replace(/\n$/, ''))]);
  return token.tag === 'br' || token.tag === 'hr' ? element(token.tag) : text(token.content);
}

function closed(opening: Token, children: MarkdownNode[]): MarkdownNode {
  const href = attribute(opening, 'href');
  if (href !== undefined && !isSafeLink(href)) {
    return opening.markup === ''
      ? element('span', [text('['), ...children, text(`](${decoded(href)})`)])
      : element('span', [text('<'), ...children, text('>')]);
  }
  const align = attribute(opening, 'style')?.replace('text-align:', '');
  return element(opening.tag, children, { href, start: attribute(opening, 'start'), align });
}

function nest(tokens: readonly Token[], images: ReadonlySet<string>): MarkdownNode[] {
  const open: { token: Token; siblings: MarkdownNode[] }[] = [];
  let nodes: MarkdownNode[] = [];
  for (const token of tokens.flatMap((one) => (one.type === 'inline' ? one.children : one) ?? [])) {
    if (token.hidden) continue;
    if (token.nesting === 0) {
      nodes.push(leaf(token, images));
    } else if (token.nesting === 1) {
      open.push({ token, siblings: nodes });
      nodes = [];
    } else {
      const parent = open.pop();
      parent?.siblings.push(closed(parent.token, nodes));
      nodes = parent?.siblings ?? nodes;
    }
  }
  return nodes;
}

/** `images` are the names of the attached files that may be shown. */
export function parseMarkdown(source: string, images: ReadonlySet<string>): MarkdownNode[] {
  const { markdown, signature } = splitMailText(source);
  const tokens = (hasUnusedReference(markdown) ? footnoteParser : parser).parse(markdown, {});
  const nodes = nest(tokens, images);
  if (signature === undefined) return nodes;
  const lines = signature.split('\n').flatMap((line) => [element('br'), text(line)]);
  return [...nodes, element('div', lines.slice(1))];
}

/** Each file that is shown, once. */
export function imagesIn(nodes: readonly MarkdownNode[]): string[] {
  const files = nodes.flatMap((node) => {
    if (node.kind === 'text') return [];
    return node.kind === 'image' ? node.file : imagesIn(node.children);
  });
  return [...new Set(files)];
}
