import { searchable } from './blob';

const PROPERTY_LIST = /<\?xml[^>]{0,100}>\s*(?:<!DOCTYPE plist|<plist)/g;

/**
 * Apple Mail stores a line with the length, the message, and a property list. The length is out of
 * date if the file was saved again with other line ends, so the list marks the end.
 */
export function unwrapEmlx(bytes: Uint8Array): Uint8Array {
  const text = searchable(bytes);
  const start = /^\d+\s+/.exec(text)?.[0].length ?? 0;
  const hasList = text.trimEnd().endsWith('</plist>');
  return bytes.subarray(
    start,
    hasList ? [...text.matchAll(PROPERTY_LIST)].at(-1)?.index : undefined,
  );
}
