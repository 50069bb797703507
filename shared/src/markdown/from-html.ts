import { parseDocument } from 'htmlparser2';
import { tooManyOpenAt } from '../read/text/open-elements';
import { escapeMarkdown, isSafeLink, linkTarget } from './links';

interface HtmlNode {
  readonly type: string;
  readonly name?: string;
  readonly data?: string;
  readonly attribs?: Readonly<Record<string, string>>;
  readonly children?: readonly HtmlNode[];
}

/** Past these, the clipboard's plain text is pasted: the parser is slow on deep nesting. */
const MOST_TAGS = 40_000;
const DEEPEST = 200;
const UNSEEN = /^(?:head|title|style|script|template|xml|svg|iframe|object|select|noscript)$/;
const FORMATTED =
  /<(?:b|strong|i|em|s|del|a|h[1-6]|li|code|blockquote|table)[\s>]|font-(?:weight: ?(?:bold|[6-9]00)|style: ?italic)/i;
/** Noncharacters for "start a line", "start a paragraph" and "a line, no more". A run of them counts once. */
const [LINE, PARAGRAPH, TIGHT] = ['\uFDD0', '\uFDD1', '\uFDD2'];

function settled(text: string): string {
  return text
    .replace(/[ \uFDD0-\uFDD2]+/g, (run) => {
      if (run.includes(TIGHT)) return '\n';
      if (run.includes(PARAGRAPH)) return '\n\n';
      return run.includes(LINE) ? '\n' : run;
    })
    .trim();
}

function block(text: string): string {
  return PARAGRAPH + text + PARAGRAPH;
}

function plainText({ name, data, type, children = [] }: HtmlNode): string {
  if (name === 'br') return '\n';
  return type === 'text' ? (data ?? '') : children.map(plainText).join('');
}

function fenceFor(code: string, least: number): string {
  const longest = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(least, longest + 1));
}

/** Marks hold only if they touch their text and stay within a paragraph. */
function between(opening: string, text: string, closing = opening): string {
  const wrap = (piece: string): string => {
    const core = piece.trim();
    return core === '' ? piece : piece.replace(core, () => opening + core + closing);
  };
  return text.replace(/[^\n\uFDD0-\uFDD2]+/g, wrap);
}

function emphasised({ name = '', attribs }: HtmlNode, text: string): string {
  const style = attribs?.style ?? '';
  // Google Docs wraps all that is copied in a <b> of normal weight.
  const weight = /font-weight: ?(\w+)/.exec(style)?.[1];
  const isBold = weight ? /bold|[6-9]00/.test(weight) : /^(?:b|strong)$/.test(name);
  const isItalic = /^(?:i|em)$/.test(name) || /font-style: ?italic/.test(style);
  const mark =
    (/^(?:s|del)$/.test(name) ? '~~' : '') || (isBold ? '**' : '') + (isItalic ? '*' : '');
  return mark === '' ? text : between(mark, text);
}

function list({ name, attribs, children = [] }: HtmlNode): string {
  let number = Number.parseInt(attribs?.start ?? '') || 1;
  const items = children.map((child) => {
    const text = settled(convert(child));
    if (text === '') return '';
    const mark = child.name !== 'li' ? '   ' : name === 'ol' ? `${number++}. ` : '- ';
    return mark + text.replace(/\n(?=.)/g, `\n${' '.repeat(mark.length)}`);
  });
  return block(items.filter(Boolean).join('\n'));
}

/** A list follows its item's text directly, if it may (CommonMark section 5.3: not from 2 on). */
function convertInItem(node: HtmlNode): string {
  const text = convert(node);
  const isList = node.name === 'ul' || node.name === 'ol';
  return isList && /^.(?:-|1\.) /.test(text) ? TIGHT + text : text;
}

function rowsOf({ name, children = [] }: HtmlNode): string[][] {
  if (name !== 'tr') return children.flatMap(rowsOf);
  const cells = children.filter((cell) => cell.name === 'td' || cell.name === 'th');
  return [cells.map((cell) => settled(convert(cell)))];
}

function table(node: HtmlNode): string {
  const rows = rowsOf(node);
  const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
  const isLayout = width < 2 || rows.length < 2 || rows.flat().some((cell) => cell.includes('\n'));
  if (isLayout) return rows.flat().map(block).join('');
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  const head = Array.from({ length: width }, (_, index) => rows[0]?.[index] ?? '');
  return block([head, head.map(() => '---'), ...rows.slice(1)].map(line).join('\n'));
}

function convert(node: HtmlNode): string {
  const { name = '', attribs = {}, children = [] } = node;
  if (node.type === 'text') {
    return escapeMarkdown(plainText(node).replace(/\s+/g, ' ')).replace(/^(?=#+ |>)/, '\\');
  }
  if (UNSEEN.test(name) || 'hidden' in attribs || /display: ?none/.test(attribs.style ?? ''))
    return '';
  if (name === 'br') return '\n';
  if (name === 'hr') return block('---');
  if (name === 'img') return escapeMarkdown(attribs.alt ?? '');
  if (name === 'ul' || name === 'ol') return list(node);
  if (name === 'table') return table(node);
  if (name === 'pre' || name === 'code') {
    const code = plainText(node).replace(/^\n|\n$/g, '');
    const fence = fenceFor(code, name === 'pre' ? 3 : 1);
    if (name === 'pre') return block(`${fence}\n${code}\n${fence}`);
    return fence.length > 1 ? between(`${fence} `, code, ` ${fence}`) : between(fence, code);
  }
  const inner = children.map(name === 'li' ? convertInItem : convert).join('');
  if (/^h[1-6]$/.test(name))
    return block(`${'#'.repeat(Number(name[1]))} ${settled(inner).replaceAll('\n', ' ')}`);
  if (name === 'blockquote') return block(settled(inner).replace(/^/gm, '> '));
  const text = emphasised(node, inner);
  const { href = '' } = attribs;
  if (name === 'a' && isSafeLink(href))
    return plainText(node) === href ? href : between('[', text, `](${linkTarget(href)})`);
  if (name === 'p') return block(text);
  return /^(?:div|section|article|d[dt]|figure|tr)$/.test(name) ? LINE + text + LINE : text;
}

function isTooDeep({ children = [] }: HtmlNode, depth = 0): boolean {
  return depth > DEEPEST || children.some((child) => isTooDeep(child, depth + 1));
}

/** Undefined where the plain text that was copied with it serves better, as for a code editor's. */
export function htmlToMarkdown(html: string): string | undefined {
  const isCode = /<div[^<>]{0,500}white-space: ?pre[;"]/.test(html.slice(0, 2000));
  if (isCode || !(FORMATTED.test(html) || /<pre[\s>]/i.test(html))) return undefined;
  if (html.split('<').length > MOST_TAGS || tooManyOpenAt(html, DEEPEST) !== undefined)
    return undefined;
  const root: HtmlNode = parseDocument(
    html.replace(/[\uFDD0-\uFDD2]/g, '').replace(/\r\n?/g, '\n'),
  );
  return isTooDeep(root) ? undefined : settled(convert(root)) || undefined;
}
