import type { Header } from './draft';

export function isNamed(header: Header, name: string): boolean {
  return header.name.toLowerCase() === name.toLowerCase();
}

/** Joins a value's lines with single spaces. */
export function unfold(value: string): string {
  return value
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== '')
    .join(' ');
}

/** Every value of the named header, unfolded, in order. */
export function getHeaders(headers: readonly Header[], name: string): string[] {
  return headers.filter((header) => isNamed(header, name)).map(({ value }) => unfold(value));
}

/** The first value of the named header, unfolded. */
export function getHeader(headers: readonly Header[], name: string): string | undefined {
  return getHeaders(headers, name)[0];
}

export function removeHeader(headers: readonly Header[], name: string): Header[] {
  return headers.filter((header) => !isNamed(header, name));
}

/** Leaves exactly one header of that name: where the first one stood, or else at the end. */
export function setHeader(headers: readonly Header[], name: string, value: string): Header[] {
  const index = headers.findIndex((header) => isNamed(header, name));
  const header = { name: headers[index]?.name ?? name, value };
  return removeHeader(headers, name).toSpliced(index === -1 ? headers.length : index, 0, header);
}
