import { compile, type DomNode, type FormatCallback } from 'html-to-text';
import { tooManyOpenAt } from './open-elements';

const MAX_OPEN_ELEMENTS = 10_000;
/** The converter recurses. A noncharacter marks where it stopped. */
const MAX_DEPTH = 500;
const CUT = '\uFDD0';
/** Stands for one level of quotation until the end, so that a `>` in the text is not taken for one. */
const LEVEL = '\uFDD1';

function attribute(element: DomNode, name: string): string {
  return (element.attribs as Record<string, string | undefined> | undefined)?.[name]?.trim() ?? '';
}

const quotation: FormatCallback = (element, walk, builder) => {
  builder.openBlock({ leadingLineBreaks: 1 });
  walk(element.children, builder);
  builder.closeBlock({
    trailingLineBreaks: 2,
    blockTransform: (text) => text.trim() && LEVEL + text.trim().replaceAll('\n', `\n${LEVEL}`),
  });
};

function bareAddress(text: string): string {
  return text
    .trim()
    .replace(/^(?:https?:\/\/|mailto:|tel:)|\/$/gi, '')
    .toLowerCase();
}

const link: FormatCallback = (element, walk, builder) => {
  let label = '';
  builder.pushWordTransform((word) => {
    label += word;
    return word;
  });
  walk(element.children, builder);
  builder.popWordTransform();
  const target = attribute(element, 'href');
  const isUseful = /^(?:https?|ftp|mailto|news|tel):/i.test(target) && label.trim() !== '';
  if (isUseful && bareAddress(label) !== bareAddress(target)) {
    builder.addInline(` <${target.replace(/^mailto:/i, '')}>`, { noWordTransform: true });
  }
};

const image: FormatCallback = (element, _walk, builder) => {
  const description = attribute(element, 'alt');
  if (description) builder.addInline(/\p{L}/u.test(description) ? `[${description}]` : description);
};

const BLOCK = /^(?:div|p|li|td|tr|table|ul|ol|blockquote|h\d)$/;

const lastDataCells = new WeakMap<DomNode, DomNode | undefined>();

function isContent({ type, name, data }: DomNode): boolean {
  return type === 'text' ? data?.trim() !== '' : type === 'tag' && name !== 'img' && name !== 'br';
}

/** Undefined for a row that only lays out a page: it holds blocks, or one text among spacers. */
function lastDataCell(row: DomNode): DomNode | undefined {
  if (!lastDataCells.has(row)) {
    const cells = row.children.filter(({ name }) => name === 'td' || name === 'th');
    const isData =
      cells.filter(({ children }) => children.some(isContent)).length > 1 &&
      !cells.some(({ children }) => children.some(({ name }) => BLOCK.test(name ?? '')));
    lastDataCells.set(row, isData ? cells.at(-1) : undefined);
  }
  return lastDataCells.get(row);
}

const cell: FormatCallback = (element, walk, builder) => {
  walk(element.children, builder);
  const last = element.parent ? lastDataCell(element.parent) : undefined;
  builder.addInline(last && last !== element ? ' | ' : ' ');
};

function neighbour(element: DomNode, side: 'prev' | 'next'): DomNode | undefined {
  const step = (node: DomNode): DomNode | undefined =>
    (node as Partial<Record<typeof side, DomNode | null>>)[side] ?? undefined;
  const node = step(element);
  return node?.type === 'text' && node.data?.trim() === '' ? step(node) : node;
}

/** As in a browser, a break adds nothing where a block ends the line anyway. */
const lineBreak: FormatCallback = (element, _walk, builder) => {
  const before = neighbour(element, 'prev');
  const after = neighbour(element, 'next') ?? element.parent;
  const endsText = before !== undefined && !BLOCK.test(before.name ?? '');
  if (!endsText || !BLOCK.test(after?.name ?? '') || after?.name === 'td') builder.addLineBreak();
};

const LINE = { leadingLineBreaks: 1, trailingLineBreaks: 1 };
const PARAGRAPH = { leadingLineBreaks: 2, trailingLineBreaks: 2 };

function rules(
  format: string,
  selectors: string,
  options = {},
): { selector: string; format: string; options: object }[] {
  return selectors.split(', ').map((selector) => ({ selector, format, options }));
}

const convert = compile({
  wordwrap: false,
  // Mail often has text after </body>, such as a list's footer, or several bodies.
  baseElements: { selectors: [] },
  limits: { maxDepth: MAX_DEPTH, ellipsis: CUT, maxInputLength: Infinity },
  formatters: { quotation, link, image, cell, lineBreak },
  selectors: [
    ...rules('skip', 'title, style, script, template, xml, svg, iframe, object, select'),
    ...rules('skip', '[hidden], [style*="display:none" i], [style*="display: none" i]'),
    ...rules('block', 'h1, h2, h3, h4, h5, h6, dl', PARAGRAPH),
    ...rules('block', 'table, tr, caption, dt, dd, center, address, figure', LINE),
    // Word and its like write each line as a paragraph without margins.
    ...rules(
      'block',
      'p.MsoNormal, p.MsoPlainText, p[style*="margin:0"], p[style*="margin: 0"]',
      LINE,
    ),
    ...rules('pre', 'div[style*="white-space:pre"], div[style*="white-space: pre"]', LINE),
    ...rules('cell', 'td, th'),
    ...rules('quotation', 'blockquote, blockquote[style]'),
    ...rules('link', 'a'),
    ...rules('image', 'img'),
    { selector: 'ul', options: { itemPrefix: '* ' } },
    { selector: 'hr', options: { length: 20 } },
  ],
});

function withinOpenLimit(html: string): string {
  const end = tooManyOpenAt(html, MAX_OPEN_ELEMENTS);
  return end === undefined ? html : html.slice(0, end) + CUT;
}

function finishLine(line: string): string {
  const depth = line.length - line.replaceAll(LEVEL, '').length;
  const content = line.replaceAll(LEVEL, '').replaceAll('\u00a0', ' ').trimEnd();
  const text = content === '--' ? '-- ' : content;
  return '>'.repeat(depth) + (depth > 0 && text ? ' ' : '') + text;
}

/** Never wrapped. Quotations keep their depth, links their targets, and lists their marks. */
export function htmlToText(html: string): { text: string; isComplete: boolean } {
  const converted = convert(withinOpenLimit(html.replace(/[\uFDD0\uFDD1]/g, '')));
  const lines = converted.replaceAll(CUT, '[…]').split('\n').map(finishLine);
  const text = lines
    .filter((line, index) => !/^>*$/.test(line) || line !== (lines[index - 1] ?? ''))
    .join('\n')
    .trimEnd();
  return { text: text && `${text}\n`, isComplete: !converted.includes(CUT) };
}
