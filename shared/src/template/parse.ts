import { matchAt } from '../mml/tag';
import { ALIGNMENT } from './align';
import { meaningFaults } from './faults';
import { literalText, type TemplateFault, type TemplateNode, type VariableNode } from './nodes';

export const DEEPEST_NESTING = 20;

export interface ParsedTemplate {
  readonly nodes: readonly TemplateNode[];
  /** Of syntax only. What could not be read is left out of `nodes`. */
  readonly errors: readonly TemplateFault[];
}

interface Reader {
  readonly source: string;
  readonly errors: TemplateFault[];
  at: number;
}

/** How a name or an argument ends. */
interface Bounds {
  readonly open: string;
  readonly close: string;
  readonly separators: string;
  readonly isAligned: boolean;
  readonly depth: number;
}

const BRACKETS: Readonly<Record<string, { close: string; category?: string }>> = {
  '(': { close: ')' },
  '{': { close: '}' },
  '`': { close: '`', category: 'cmd' },
  '<': { close: '<', category: 'file' },
};
const BARE_NAME = /quote822|[a-z]+/iy;
const CATEGORY = /([a-z]+):/iy;
const TAIL = new RegExp(ALIGNMENT, 'y');
const QUOTED = / {0,8}"[^"\n]*"/y;
const ESCAPE = /\\([\\$?,(){}`<"+=-])/y;
const PLAIN = /[^$]+/y;
const REST_OF_LINE = /[^\n]*/y;

function take(reader: Reader, pattern: RegExp): RegExpExecArray | null {
  const match = matchAt(pattern, reader.source, reader.at);
  if (match) reader.at += match[0].length;
  return match;
}

function addText(nodes: TemplateNode[], text: string, from: number, to: number): void {
  const last = nodes.at(-1);
  if (last?.kind === 'text' && last.range.to === from) {
    nodes[nodes.length - 1] = { ...last, text: last.text + text, range: { ...last.range, to } };
  } else nodes.push({ kind: 'text', text, range: { from, to } });
}

function endsField(source: string, at: number, { close, separators, isAligned }: Bounds): boolean {
  const tail = isAligned ? (matchAt(TAIL, source, at)?.[0] ?? '') : '';
  return source[at + tail.length] === close || separators.includes(source.charAt(at));
}

/** A name or an argument. Brackets that pair up, and anything between quotes, are part of it. */
function readField(reader: Reader, bounds: Bounds): TemplateNode[] {
  const { source } = reader;
  const nodes: TemplateNode[] = [];
  const quotedEnd = reader.at + (matchAt(QUOTED, source, reader.at)?.[0].length ?? 0);
  const isQuoted = quotedEnd > reader.at && endsField(source, quotedEnd, bounds);
  if (isQuoted) reader.at = source.indexOf('"', reader.at) + 1;
  let open = 0;
  while (reader.at < source.length && source[reader.at] !== '\n') {
    const from = reader.at;
    if (isQuoted ? from >= quotedEnd - 1 : open === 0 && endsField(source, from, bounds)) break;
    const character = source.charAt(from);
    if (character === '$') {
      readDollar(reader, nodes, bounds.depth + 1);
      continue;
    }
    const escaped = take(reader, ESCAPE)?.[1];
    if (escaped === undefined) {
      reader.at += 1;
      if (character === bounds.close) open -= 1;
      else if (character === bounds.open) open += 1;
    }
    addText(nodes, escaped ?? character, from, reader.at);
  }
  if (isQuoted) reader.at = Math.max(reader.at, quotedEnd);
  return nodes;
}

function readBracketed(
  reader: Reader,
  open: string,
  close: string,
  depth: number,
): VariableNode | string {
  const { source } = reader;
  const from = reader.at - 2;
  const category = BRACKETS[open]?.category ?? take(reader, CATEGORY)?.[1]?.toLowerCase() ?? '';
  // These two insert nothing to align, and their values often end like `2026-12`.
  const isAligned = category !== 'header' && category !== 'attach';
  const field = (separators: string): TemplateNode[] =>
    readField(reader, { open, close, separators, isAligned, depth });
  const shellSpace = open === '`' ? ' ' : '';
  const name = literalText(field(category === 'ask' ? '' : `?${shellSpace}`));
  const separators = source[reader.at] === ' ' ? ' ' : category === 'header' ? '' : ',';
  const args: TemplateNode[][] = [];
  while (/[?, ]/.test(source.charAt(reader.at))) {
    reader.at += 1;
    const arg = field(separators);
    if (arg.length > 0 || separators !== ' ') args.push(arg);
  }
  const alignment = take(reader, TAIL)?.[0] ?? '';
  if (source[reader.at] !== close) return `“$${open}” is not closed with “${close}” on its line.`;
  reader.at += 1;
  if (name === undefined) return 'A name cannot hold a variable. Only an argument, after “?”, can.';
  const range = { from, to: reader.at };
  return { kind: 'variable', category, name: name.trim(), args, alignment, range };
}

function readDollar(reader: Reader, nodes: TemplateNode[], depth: number): void {
  const from = reader.at;
  reader.at += 1;
  const next = reader.source.charAt(reader.at);
  const close = BRACKETS[next]?.close;
  if (close === undefined) {
    const name = take(reader, BARE_NAME)?.[0];
    if (next === '$') reader.at += 1;
    const range = { from, to: reader.at };
    // A dollar sign that can start nothing, as in a price, is text.
    if (name === undefined) addText(nodes, '$', from, reader.at);
    else nodes.push({ kind: 'variable', category: '', name, args: [], alignment: '', range });
    return;
  }
  reader.at += 1;
  const isTooDeep = depth >= DEEPEST_NESTING;
  if (isTooDeep) take(reader, REST_OF_LINE);
  const result = isTooDeep
    ? `Variables are nested more than ${DEEPEST_NESTING} deep.`
    : readBracketed(reader, next, close, depth);
  if (typeof result !== 'string') nodes.push(result);
  // An inner fault that ran to the same place is the cause of this one.
  else if (reader.errors.at(-1)?.range.to !== reader.at) {
    reader.errors.push({ message: result, range: { from, to: reader.at } });
  }
}

export function parseTemplate(source: string): ParsedTemplate {
  const reader: Reader = { source, errors: [], at: 0 };
  const nodes: TemplateNode[] = [];
  while (reader.at < source.length) {
    const from = reader.at;
    const text = take(reader, PLAIN)?.[0];
    if (text === undefined) readDollar(reader, nodes, 0);
    else addText(nodes, text, from, reader.at);
  }
  return { nodes, errors: reader.errors };
}

/** All that can be known to be wrong without a draft, in the order of the text. */
export function templateFaults(source: string): TemplateFault[] {
  const { nodes, errors } = parseTemplate(source);
  return errors.concat(meaningFaults(nodes)).sort((a, b) => a.range.from - b.range.from);
}
