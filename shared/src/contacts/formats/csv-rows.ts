// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- ambient, so not importable
/// <reference path="./papaparse.d.ts" />
import papa from 'papaparse';
import { headingRole } from './csv-headings';

export interface Row {
  readonly line: number;
  readonly cells: readonly string[];
}

const DELIMITERS = [',', ';', '\t', '|'];
const SAMPLE_LENGTH = 20_000;

export function isBareAddress(cell: string): boolean {
  return /^[^\s@,;|<>"]+@[^\s@,;|<>"]+$/.test(cell);
}

function cleanCell(cell: string): string {
  return cell.trim().replace(/^"([^"]*)"$/, '$1');
}

function parseRows(text: string, delimiter: string, firstLine = 1): Row[] {
  const rows: Row[] = [];
  let [line, start] = [firstLine, 0];
  papa.parse(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }) {
      const lines = text.slice(start, meta.cursor).split('\n');
      if (errors.length === 0) {
        rows.push({ line, cells: data.map(cleanCell) });
      } else if (lines.length === 1) {
        rows.push({
          line,
          cells: lines.join('').replaceAll('"', '').split(delimiter).map(cleanCell),
        });
      } else {
        // A stray quote must not swallow the rows after it.
        lines.forEach((each, offset) => rows.push(...parseRows(each, delimiter, line + offset)));
      }
      line += lines.length - 1;
      start = meta.cursor;
    },
  });
  return rows.filter(({ cells }) => cells.some(Boolean));
}

/** The right delimiter is the one that lays bare the most addresses and known headings. */
function guessDelimiter(text: string): string {
  const scores = DELIMITERS.map((delimiter) => {
    const rows = parseRows(text.slice(0, SAMPLE_LENGTH), delimiter);
    const cells = rows.flatMap((row) => (row.cells.length > 1 ? row.cells : []));
    return cells.filter((cell) => isBareAddress(cell) || headingRole(cell)).length;
  });
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

/** The rows that are not empty, with their cells trimmed. */
export function readTable(source: string): Row[] {
  const text = source.replace(/\r{0,2}\n|\r/g, '\n').replace(/^\uFEFF+/, '');
  // Excel's way to name the delimiter.
  const [declaration = '', declared] = /^"?sep=([^\n"]).*/i.exec(text) ?? [];
  const table = text.slice(declaration.length);
  return parseRows(table, declared ?? guessDelimiter(table));
}
