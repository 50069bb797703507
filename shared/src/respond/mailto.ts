import { formatAddressList } from '../address/format';
import { isAddressHeader, onOneLine } from '../address/mailbox';
import { parseAddressList } from '../address/parse-list';
import type { Draft, Header } from '../draft/draft';
import { MailError } from '../mail-error';
import { messageIdsIn } from '../mime/id-field';
import { quoteMml } from '../mml/quote';
import { withoutGaps } from '../template/gap-marks';

/** RFC 6068 sections 4 and 7: only headers that the user sees, and those that keep a thread. */
const SAFE_HEADERS = ['To', 'Cc', 'Bcc', 'Subject', 'Keywords', 'In-Reply-To', 'References'];
const SAFE_FIELDS = new Set(['body', ...SAFE_HEADERS.map((name) => name.toLowerCase())]);

/** One UTF-8 character in escapes, or else one escape. */
const ESCAPE =
  /%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}|%f[0-4](?:%[89ab][\da-f]){3}|%[0-7][\da-f]/gi;

/** A plus stays a plus (section 5), and what is no UTF-8 escape stays as it was written. */
function decode(text: string): string {
  return text.replace(ESCAPE, (escape) => {
    try {
      return decodeURIComponent(escape);
    } catch {
      return escape;
    }
  });
}

/** Archives write an id with or without its brackets. */
function idsIn(values: readonly string[]): string[] {
  const ids = values.flatMap((value) => messageIdsIn(onOneLine(value).trim()));
  return [...new Set(ids.filter((id) => /^<[!-~]+>$/.test(id)))];
}

function headerValue(name: string, fields: ReadonlyMap<string, string[]>): string {
  const valuesOf = (field: string): string[] => fields.get(field) ?? [];
  if (name === 'In-Reply-To') return idsIn(valuesOf('in-reply-to')).join(' ');
  if (name === 'References') {
    return idsIn(valuesOf('references').concat(valuesOf('in-reply-to'))).join(' ');
  }
  const values = valuesOf(name.toLowerCase())
    .map((value) => onOneLine(value).trim())
    .filter((value) => value !== '');
  if (isAddressHeader(name)) return formatAddressList(values.flatMap(parseAddressList));
  return name === 'Subject' ? (values[0] ?? '') : values.join(', ');
}

/** RFC 6068. The draft has no From. `ignored` names the fields that a link may not set. */
export function draftFromMailto(url: string): { draft: Draft; ignored: string[] } {
  const link = /^mailto:\/{0,2}([^?]*)\??(.*)$/is.exec(url.trim());
  if (!link) throw new MailError('not-mailto', 'This link does not start with “mailto:”.');
  const fields = new Map([['to', [decode(link[1] ?? '')]]]);
  const ignored = new Set<string>();
  // Links that were copied from a page's source still have `&amp;`.
  for (const field of (link[2] ?? '').split(/&(?:amp;)?/)) {
    const [, written = '', value = ''] = /^([^=]*)=?(.*)$/s.exec(field) ?? [];
    const name = onOneLine(decode(written)).trim();
    const key = name.toLowerCase();
    if (SAFE_FIELDS.has(key)) {
      const values = fields.get(key) ?? [];
      values.push(decode(value));
      fields.set(key, values);
    } else if (name !== '') ignored.add(name);
  }
  const headers: Header[] = SAFE_HEADERS.map((name) => ({
    name,
    value: headerValue(name, fields),
  })).filter(({ name, value }) => value !== '' || name === 'To' || name === 'Subject');
  const text = (fields.get('body') ?? []).join('\n').replace(/\r\n?/g, '\n');
  const body = withoutGaps(quoteMml(text.replace(/(?![\t\n])\p{Cc}/gu, '')));
  return { draft: { headers, body, files: [] }, ignored: [...ignored] };
}
