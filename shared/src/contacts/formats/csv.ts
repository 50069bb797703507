import { formatEntry } from '../../address/format';
import { mailboxesIn, parseAddressList } from '../../address/parse-list';
import { headingRole, type Role } from './csv-headings';
import { isBareAddress, readTable, type Row } from './csv-rows';
import { addPerson, cleanName, joinName, noFindings, type Findings } from './findings';

type Roles = (Role | undefined)[];

const NAME_ROLES: Roles = ['display', 'name', 'given', 'family', 'company'];
const EXCHANGE = /^\/o=/i;
const ROWS_SAMPLED = 200;

function hasAddress({ cells }: Row): boolean {
  return cells.some((cell) => cell.includes('@') && mailboxesIn(cell).length > 0);
}

function filled(row: Row | undefined): number {
  return row?.cells.filter(Boolean).length ?? 0;
}

/** Of the first rows, the one with the most known headings; a title may stand above it. */
function findHeadings(rows: readonly Row[]): number {
  let [best, most] = [-1, 0];
  for (const [index, row] of rows.slice(0, 20).entries()) {
    const isTitle = filled(row) === 1 && filled(rows[index + 1]) > 1;
    const count = isTitle ? 0 : new Set(row.cells.map(headingRole).filter(Boolean)).size;
    // A title may hold an address too, but below an address only a clear heading counts.
    const needed = rows.slice(0, index + 1).some(hasAddress) ? Math.max(2, most + 1) : most;
    if (count > 0 && count >= needed && !hasAddress(row)) [best, most] = [index, count];
  }
  return best;
}

/** Settles the headings whose meaning depends on the others. */
function readRoles(headings: readonly string[]): Roles {
  const roles = headings.map(headingRole);
  const swap = (from: Role, to: Role): void => {
    if (roles.includes(from)) roles[roles.indexOf(from)] = to;
  };
  swap('familyOrNickname', roles.includes('family') ? 'nickname' : 'family');
  const [given, family] = [roles.includes('given'), roles.includes('family')];
  swap('name', given === family ? 'display' : given ? 'family' : 'given');
  return roles;
}

/** Headings decide where they can, so that an address in a note is not taken for the person's. */
function addressColumns(roles: Roles, rows: readonly Row[]): Set<number> {
  const holding = new Set(
    rows.flatMap(({ cells }) =>
      cells.flatMap((cell, column) => (cell.includes('@') || EXCHANGE.test(cell) ? column : [])),
    ),
  );
  const headed = roles.flatMap((role, column) => (role === 'address' ? column : []));
  if (headed.length === 0) return holding;
  const both = headed.filter((column) => holding.has(column));
  return new Set(both.length > 0 ? both : headed);
}

/** With no headings to go by, the name is the first column of words, or the first two. */
function guessNames(roles: Roles, rows: readonly Row[], mail: ReadonlySet<number>): number[] {
  const sample = rows.filter(hasAddress).slice(0, ROWS_SAMPLED);
  const mostly = (column: number, pattern: RegExp): boolean => {
    const cells = sample.map((row) => row.cells[column] ?? '').filter(Boolean);
    return cells.filter((cell) => pattern.test(cell)).length * 2 > cells.length;
  };
  const isWords = (column: number): boolean =>
    !roles[column] && !mail.has(column) && mostly(column, /^(?=\P{L}*\p{L})[^\d@]+$/u);
  const first = sample[0]?.cells.findIndex((_, column) => isWords(column)) ?? -1;
  if (first === -1) return [];
  return isWords(first + 1) && !mostly(first, / /) ? [first, first + 1] : [first];
}

function fullName(cell: (role: Role) => string): string {
  const [given, family] = [cell('given'), cell('family')];
  // A column called “Name” beside “First name” may hold the whole name after all.
  if (given && family.startsWith(`${given} `)) return family;
  if (family && given.endsWith(` ${family}`)) return given;
  return joinName([given, cell('middle'), family]);
}

function addRow(findings: Findings, row: Row, roles: Roles, mail: ReadonlySet<number>): void {
  const { line, cells } = row;
  const cell = (role: Role): string => cleanName(cells[roles.indexOf(role)] ?? '');
  const all = (role: Role): string[] => cells.filter((_, column) => roles[column] === role);
  // Google puts several values in one cell.
  let addresses = cells.flatMap((text, column) => (mail.has(column) ? text.split(':::') : []));
  // For a colleague on Exchange, Outlook has the real address only in “Name (address)”.
  if (addresses.some((text) => EXCHANGE.test(text))) {
    const real = all('addressLabel').flatMap((text) => text.split(/[()]/).filter(isBareAddress));
    if (real.length > 0) addresses = [...real, ...addresses.filter((text) => !EXCHANGE.test(text))];
  }
  // An unquoted comma or a missing cell has moved the address to another column.
  if (cells.length !== roles.length && !addresses.some((text) => text.includes('@'))) {
    const moved = cells.filter(isBareAddress);
    if (moved.length > 0) {
      addresses = moved;
      findings.warnings.push(`Line ${line} does not fit the other rows. Check its name.`);
    }
  }
  const name = cell('display') || fullName(cell) || cell('company');
  addPerson(findings, { line, name, nickname: cell('nickname'), addresses });
}

/** Not a table at all: its commas part mailboxes, or belong to names. */
function isMailboxList(rows: readonly Row[]): boolean {
  const hasAngles = rows.some(({ cells }) => cells.some((cell) => /<[^<>@]*@/.test(cell)));
  const isTable = rows.some(
    ({ cells }) => cells.some(isBareAddress) && cells.some((cell) => cell && !cell.includes('@')),
  );
  return (
    (hasAngles && !isTable) || (rows.length === 1 && rows[0]?.cells.every(isBareAddress) === true)
  );
}

function readMailboxList(text: string): Findings {
  const findings = noFindings();
  text.split(/\r\n?|\n/).forEach((list, index) => {
    for (const entry of parseAddressList(list)) {
      const addresses = [formatEntry(entry)];
      addPerson(findings, { line: index + 1, name: '', nickname: '', addresses });
    }
  });
  return findings;
}

/** A table from Google, Outlook, Thunderbird or a spreadsheet, with or without headings. */
export function readCsv(text: string): Findings {
  const findings = noFindings();
  const table = readTable(text);
  const at = findHeadings(table);
  if (at === -1 && isMailboxList(table)) return readMailboxList(text);
  const headings = table[at]?.cells ?? [];
  const roles =
    at === -1 ? (table.find(hasAddress)?.cells.map(() => undefined) ?? []) : readRoles(headings);
  // Files that were joined repeat their headings.
  const headingLine = headings.join();
  const rows = table.slice(at + 1).filter(({ cells }) => cells.join() !== headingLine);
  for (const { line } of table.slice(0, Math.max(0, at)).filter(hasAddress)) {
    findings.skipped.push({ line, reason: 'This line stands above the column headings.' });
  }

  const mail = addressColumns(roles, rows);
  if (!roles.some((role) => NAME_ROLES.includes(role))) {
    const guessed = guessNames(roles, rows, mail);
    guessed.forEach((column, place) => (roles[column] = place === 0 ? 'given' : 'family'));
    if (guessed.length > 0) {
      const columns = guessed.map((column) => column + 1).join(' and column ');
      findings.warnings.push(
        `No heading for names was found. They were read from column ${columns}.`,
      );
    }
  }
  for (const row of rows) addRow(findings, row, roles, mail);
  return findings;
}
