import { utf8 } from '../mime/bytes';
import { splitEncodedWords, type EncodedText } from './encoded-text';
import { decodeEscapes } from './transfer-decoding';

interface Section {
  readonly index: number;
  readonly isEscaped: boolean;
  readonly value: string;
}

const PERCENT = 0x25;
/** An unquoted value runs to the semicolon, or to the next parameter if that is missing. */
const PARAMETER = /[;\s]([\w.*-]+) ?= *(?:"((?:[^"\\]|\\.)*)"?|((?:[^;\s]|\s(?![\w*-]+=))*))/g;

/** RFC 2231 sections 3 and 4. */
function joinSections(sections: readonly Section[]): EncodedText {
  const values = sections.toSorted((a, b) => a.index - b.index);
  if (!values.some(({ isEscaped }) => isEscaped)) {
    return splitEncodedWords(values.map(({ value }) => value).join(''));
  }
  const [prefix = '', charset = ''] = /^([^']*)'[^']*'/.exec(values[0]?.value ?? '') ?? [];
  const chunks = values.map(({ value, isEscaped }, index) => {
    const bytes = utf8(index === 0 ? value.slice(prefix.length) : value);
    return isEscaped ? decodeEscapes(bytes, PERCENT) : bytes;
  });
  return [{ charset, chunks }];
}

/** The parameters of Content-Type or Content-Disposition, by their names in lower case. */
export function readParameters(field = ''): Map<string, EncodedText> {
  const parameters = new Map<string, EncodedText>();
  const extended = new Map<string, Section[]>();
  for (const [, key = '', quoted, bare = ''] of field.matchAll(PARAMETER)) {
    const [name = '', number] = key.toLowerCase().split('*');
    const uncommented = name.endsWith('name') ? bare : bare.replace(/\s\(.*/, '');
    // Other backslashes are those of a Windows path.
    const value = quoted?.replace(/\\(["\\])/g, '$1') ?? uncommented.trim();
    if (number !== undefined) {
      const sections = extended.get(name) ?? [];
      sections.push({ index: Number(number), isEscaped: key.endsWith('*'), value });
      extended.set(name, sections);
    } else if (!parameters.has(name)) {
      parameters.set(name, name === 'boundary' ? [value] : splitEncodedWords(value));
    }
  }
  for (const [name, sections] of extended) parameters.set(name, joinSections(sections));
  return parameters;
}
