import type { Header } from '../../draft/draft';
import { getHeader } from '../../draft/headers';
import { mailboxesUnder } from '../reply/audience';
import { dateEscapes, readDate } from './date-escapes';

function authorEscapes(headers: readonly Header[]): Record<string, string> {
  const from = getHeader(headers, 'From') || 'Someone';
  const { name, address } = mailboxesUnder(headers, 'From')[0] ?? { name: '', address: from };
  const [before = '', after = ''] = name.split(',').map((part) => part.trim());
  // “Lind, Ana” is turned round; “Ana Lind, PhD” is not.
  const words = after && !before.includes(' ') ? [after, before] : before.split(' ');
  return {
    f: from,
    n: address,
    N: name || address,
    F: words[0] || address,
    L: words.slice(1).join(' '),
  };
}

/** An unknown escape stays as written. `%-d` drops the padding, as in strftime. */
export function formatAttribution(format: string, headers: readonly Header[]): string {
  const date = readDate(getHeader(headers, 'Date') ?? '');
  const dates = dateEscapes(date ?? { clock: new Date(0), zone: '' });
  const values: Record<string, string> = { ...dates, ...authorEscapes(headers), '%': '%' };
  const escape = /%(-?)([a-z%])/gi;
  const needsDate = [...format.matchAll(escape)].some(([, , letter = '']) => letter in dates);
  if (needsDate && !date) return formatAttribution('%f writes:', headers);
  return format.replace(escape, (written, bare: string, letter: string) => {
    const value = values[letter] ?? written;
    return bare ? value.replace(/^[0 ](?=\d)/, '') : value;
  });
}
