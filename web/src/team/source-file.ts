import { decodeTextFile } from '@sealwax/shared/read/decode-text-file';

export interface SourceFile {
  readonly path: string;
  readonly bytes: Uint8Array<ArrayBuffer>;
}

/** Notes a fault that leaves the rest of the file usable. One that does not is thrown. */
export type Report = (reason: string) => void;

export function nameOf({ path }: SourceFile): string {
  return path.slice(path.lastIndexOf('/') + 1).normalize();
}

export function textOf({ bytes }: SourceFile, report: Report): string {
  const { text, warning } = decodeTextFile(bytes);
  if (/\0|^%PDF-|^\{\\rtf/.test(text)) throw new Error('It is not plain text.');
  if (warning) report(warning);
  return text.replace(/\r\n?/g, '\n');
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** `replyTo`, `reply-to` and `Reply_To` are the same key. */
export function knownKey<Key extends string>(key: string, keys: readonly Key[]): Key | undefined {
  const plain = (text: string): string => text.toLowerCase().replace(/[-_\s]/g, '');
  return keys.find((each) => plain(each) === plain(key));
}

function parse(text: string): unknown {
  if (text.trim() === '') throw new Error('It is empty.');
  try {
    return JSON.parse(text);
  } catch (cause) {
    const detail = (cause as Error).message;
    throw new Error(`It is not JSON, which allows no comments or trailing commas. ${detail}`, {
      cause,
    });
  }
}

/** A JSON object of version 1 with these keys. */
export function objectOf<Key extends string>(
  file: SourceFile,
  keys: readonly Key[],
  report: Report,
): Partial<Record<Key, unknown>> {
  const parsed = parse(textOf(file, report));
  const named = keys.map((key) => `“${key}”`).join(' and ');
  if (!isObject(parsed)) throw new Error(`It must be a JSON object with ${named}.`);
  const result: Partial<Record<Key, unknown>> = {};
  for (const [written, value] of Object.entries(parsed)) {
    const key = knownKey(written, keys);
    if (key) result[key] = value;
    else if (!knownKey(written, ['version'])) report(`“${written}” is not read, only ${named}.`);
    else if (String(value) !== '1') throw new Error('It is not of version 1, which Sealwax reads.');
  }
  return result;
}
