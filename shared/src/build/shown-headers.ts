import { OPTION_HEADER_PREFIX, type Header } from '../draft/draft';
import { getHeaders, removeHeader, unfold } from '../draft/headers';

/** Holds a copy of one generated header, by which an edit to it can be told. */
const RECORD = `${OPTION_HEADER_PREFIX}Generated`;

function recordOf({ name, value }: Header): string {
  return `${name}: ${unfold(value)}`;
}

/** Puts generated headers into a draft for the user to see. */
export function withShownHeaders(headers: readonly Header[], shown: readonly Header[]): Header[] {
  const records = shown.map((header) => ({ name: RECORD, value: recordOf(header) }));
  return headers.concat(shown, records);
}

/** Unless edited they are made anew, or a draft would go with an old date, or twice with one id. */
export function withoutShownHeaders(headers: readonly Header[]): Header[] {
  const records = new Set(getHeaders(headers, RECORD));
  return removeHeader(headers, RECORD).filter((header) => !records.has(recordOf(header)));
}
