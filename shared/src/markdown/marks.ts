import { isSafeLink, linkTarget } from './links';

/** A text and the stretch of it that is selected. */
export interface Marked {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const WORD_END = /[\p{L}\p{M}\d]*$/u;
const WORD_START = /^[\p{L}\p{M}\d]*/u;
const LONGEST_WORD = 100;
/** Quotation, list and heading marks, which stay outside of emphasis. */
const LINE_MARKS = /^\s*(?:> ?)*(?:[-*+] |\d+[.)] |#+ )?/;

function replaced({ text, from, to }: Marked, insert: string, before = 0, after = 0): Marked {
  const changed = text.slice(0, from) + insert + text.slice(to);
  return { text: changed, from: from + before, to: from + insert.length - after };
}

/** The selection without blanks at its ends, or the word around a bare caret. */
function tightened({ text, from, to }: Marked): Marked {
  const selected = text.slice(from, to);
  if (selected.trim() !== '') {
    const start = to - selected.trimStart().length;
    return { text, from: start, to: from + selected.trimEnd().length };
  }
  const before = WORD_END.exec(text.slice(Math.max(0, to - LONGEST_WORD), to))?.[0] ?? '';
  const after = WORD_START.exec(text.slice(to, to + LONGEST_WORD))?.[0] ?? '';
  const isInside = before !== '' && after !== '';
  return { text, from: isInside ? to - before.length : to, to: isInside ? to + after.length : to };
}

function runLength(text: string, start: number, step: number, mark: string): number {
  let length = 0;
  while (text[start + length * step] === mark[0]) length += 1;
  return length;
}

/** `**` holds no `*`, and `***` holds both. */
function holds(run: number, mark: string): boolean {
  return mark === '*' ? run % 2 === 1 : run >= mark.length;
}

function isWrapped(text: string, mark: string): boolean {
  const run = Math.min(runLength(text, 0, 1, mark), runLength(text, text.length - 1, -1, mark));
  return run < text.length && holds(run, mark) && !text.slice(run, -run).includes(mark);
}

export function toggleInline(marked: Marked, mark: string): Marked {
  const range = tightened(marked);
  const { text, from, to } = range;
  const selected = text.slice(from, to);
  const size = mark.length;
  const [before, after] = [runLength(text, from - 1, -1, mark), runLength(text, to, 1, mark)];
  if (holds(Math.min(before, after), mark))
    return replaced({ text, from: from - size, to: to + size }, selected);
  // The key that opened the marks also steps out of them.
  if (selected === '' && holds(after, mark) && /\S/.test(text[to - 1] ?? ''))
    return { text, from: to + size, to: to + size };
  if (selected === '') return replaced(range, mark + mark, size, size);

  const lines = selected.split('\n').map((line, index) => {
    const startsLine = index > 0 || from === 0 || text[from - 1] === '\n';
    const lead = (startsLine && LINE_MARKS.exec(line)?.[0]) || '';
    return { lead, core: line.slice(lead.length).trimEnd() };
  });
  const isOn = lines.every(({ core }) => core === '' || isWrapped(core, mark));
  const toggled = lines.map(
    ({ lead, core }) => lead + (core && (isOn ? core.slice(size, -size) : mark + core + mark)),
  );
  const inset = !isOn && lines.length === 1 && lines[0]?.lead === '' ? size : 0;
  return replaced(range, toggled.join('\n'), inset, inset);
}

function wholeLines({ text, from, to }: Marked): Marked {
  const end = text.indexOf('\n', to > from && text[to - 1] === '\n' ? to - 1 : to);
  const start = text.slice(0, from).lastIndexOf('\n') + 1;
  return { text, from: start, to: end === -1 ? text.length : end };
}

const LINE_KINDS = {
  bullets: { has: /^\s*[-*+] /, mark: () => '- ' },
  numbers: { has: /^\s*\d+[.)] /, mark: (number: number) => `${number}. ` },
  heading: { has: /^#+ /, mark: () => '## ' },
};

export function toggleLines(marked: Marked, kind: keyof typeof LINE_KINDS): Marked {
  const range = wholeLines(marked);
  const { has, mark } = LINE_KINDS[kind];
  const lines = range.text.slice(range.from, range.to).split('\n');
  const takesPart = (line: string): boolean => lines.length === 1 || line.trim() !== '';
  const isOn = lines.filter(takesPart).every((line) => has.test(line));
  let number = 0;
  const toggled = lines.map((line) => {
    if (!takesPart(line)) return line;
    const bare = line.trimStart().replace(/^(?:[-*+]|\d+[.)]|#+) /, '');
    return (
      line.slice(0, line.length - line.trimStart().length) + (isOn ? '' : mark(++number)) + bare
    );
  });
  const result = replaced(range, toggled.join('\n'));
  return marked.from === marked.to ? { ...result, from: result.to } : result;
}

export function toggleCode(marked: Marked): Marked {
  const { text, from, to } = marked;
  if (!text.slice(from, to).trim().includes('\n')) return toggleInline(marked, '`');
  const range = wholeLines(marked);
  const code = text.slice(range.from, range.to);
  return replaced(range, /^```.*\n([^]*)\n```$/.exec(code)?.[1] ?? `\`\`\`\n${code}\n\`\`\``);
}

/** Undefined if the address is of a kind that is not linked. */
export function makeLink(marked: Marked, address: string): Marked | undefined {
  const typed = address.trim();
  const hasScheme = /^[a-z][a-z+-]*:(?!\d+(?:\/|$))/i.test(typed) || isSafeLink(typed);
  const url = hasScheme ? typed : (/^[^/@]+@/.test(typed) ? 'mailto:' : 'https://') + typed;
  if (typed === '' || !isSafeLink(url)) return undefined;
  const range = tightened(marked);
  const label = range.text.slice(range.from, range.to) || typed;
  const result = replaced(range, `[${label.replace(/[[\]]/g, '\\$&')}](${linkTarget(url)})`);
  return { ...result, from: result.to };
}
