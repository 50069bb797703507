import type { Header } from '../draft/draft';
import { unfold } from '../draft/headers';
import { lineEnd } from '../read/header-block';
import { CR, isBlank, LF } from './bytes';
import { writeChunks } from './entity';

/** A header field with the bytes that it was written in. A line that is no field has no name. */
export interface WrittenField extends Header {
  readonly bytes: Uint8Array;
}

const decoder = new TextDecoder();

function readField(bytes: Uint8Array): WrittenField {
  const text = decoder.decode(bytes);
  const [label = '', name = ''] = /^([!-9;-~]+)[ \t]*:/.exec(text) ?? [];
  return { name, value: unfold(text.slice(label.length)), bytes };
}

/** `rest` starts with the empty line that ends the headers, if there is one. */
export function splitRawMessage(message: Uint8Array): { fields: WrittenField[]; rest: Uint8Array } {
  const fields: WrittenField[] = [];
  const isEmptyLine = (at: number): boolean => message[message[at] === CR ? at + 1 : at] === LF;
  let offset = 0;
  while (offset < message.length && !isEmptyLine(offset)) {
    const start = offset;
    do {
      offset = lineEnd(message, offset);
    } while (isBlank(message[offset]));
    fields.push(readField(message.subarray(start, offset)));
  }
  return { fields, rest: message.subarray(offset) };
}

/** The message with only some of its header fields. No other byte changes. */
export function filterFields(message: Uint8Array, keep: (field: Header) => boolean): Uint8Array {
  const { fields, rest } = splitRawMessage(message);
  const pieces = fields.filter(keep).map(({ bytes }) => bytes);
  return writeChunks(pieces.concat([rest]).map((bytes) => ({ kind: 'raw', bytes })));
}
