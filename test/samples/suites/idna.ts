import { inspectDomain } from '@sealwax/shared/address/domain';
import { readFile } from 'node:fs/promises';
import { compare, type Suite, type Verdict } from '../suite';

const HYPHENS = 'a plain ASCII domain may have hyphens in places 3 and 4, as RFC 5321 allows';

/** A blank column takes the value that the file's header names for it. */
function readColumn(column: string | undefined, blank: string): string {
  if (!column) return blank;
  if (column === '""') return '';
  return column.replace(/\\u([\dA-F]{4})|\\x\{([\dA-F]+)\}/gi, (_, short?: string, long?: string) =>
    String.fromCodePoint(parseInt(short ?? long ?? '', 16)),
  );
}

async function judge(columns: readonly string[]): Promise<Verdict> {
  const source = readColumn(columns[0], '');
  const unicode = readColumn(columns[1], source);
  const ascii = readColumn(columns[3], unicode);
  const status = readColumn(columns[4], readColumn(columns[2], '[]'));

  const forms = await inspectDomain(source);
  if (status === '[V2]' && forms.kind === 'valid' && /^(?!.*xn--)[a-z\d.-]+$/i.test(source)) {
    return { kind: 'differs', reason: HYPHENS };
  }
  // A plain ASCII domain keeps the letter case that it was written in.
  const fold = (form: string): string =>
    /^[\w.-]+$/.test(source) && form === source ? form.toLowerCase() : form;
  const actual = forms.kind === 'valid' ? [fold(forms.ascii), fold(forms.unicode)] : 'invalid';
  return compare(source, actual, status === '[]' ? [ascii, unicode] : 'invalid');
}

export const idnaSuite: Suite = {
  name: 'IdnaTestV2',
  path: 'idna/IdnaTestV2.txt',
  async *run(path) {
    for (const line of (await readFile(path, 'utf8')).split(/\r?\n/)) {
      const [data = ''] = line.split('#');
      if (data.trim() === '') continue;
      yield await judge(data.split(';').map((column) => column.replace(/^[ \t]+|[ \t]+$/g, '')));
    }
  },
};
