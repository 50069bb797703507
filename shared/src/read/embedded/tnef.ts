import { LIMITS } from '../../protocol/limits';
import {
  ID,
  TYPE,
  viewOf,
  type OutlookAttachment,
  type OutlookMessage,
  type Properties,
} from '../files/outlook/properties';

const SIGNATURE = 0x223e9f78;
const MULTIPLE = 0x1000;
const FIRST_NAMED_ID = 0x8000;
const GUID_BYTES = 16;
const VARIABLE_TYPES = new Set([TYPE.object, TYPE.ansi, TYPE.unicode, TYPE.binary]);
/** Every other fixed type takes four bytes. */
const WIDTHS: Readonly<Record<number, number>> = { 5: 8, 6: 8, 7: 8, 0x14: 8, 0x40: 8, 0x48: 16 };

const ATTRIBUTE = { newFile: 0x9002, message: 0x9003, recipients: 0x9004, file: 0x9005 };
/** The older attributes that stand for a property, which wins where there are both. */
const OLD_ATTRIBUTES: Readonly<Record<number, number>> = {
  0x8004: ID.subject,
  0x800c: ID.text,
  0x800f: ID.data,
  0x8010: ID.shortFilename,
  0x9007: ID.messageCodePage,
};

interface Cursor {
  take(length: number): Uint8Array;
  integer(): number;
  left(): number;
}

function cursorOver(bytes: Uint8Array): Cursor {
  let offset = 0;
  const take = (length: number): Uint8Array => {
    if (offset + length > bytes.length) throw new RangeError('It is cut short.');
    return bytes.subarray(offset, (offset += length));
  };
  return {
    take,
    integer: () => viewOf(take(4)).getUint32(0, true),
    left: () => bytes.length - offset,
  };
}

function takePadded(cursor: Cursor): Uint8Array {
  const bytes = cursor.take(cursor.integer());
  cursor.take(Math.min(-bytes.length & 3, cursor.left()));
  return bytes;
}

/** MS-OXTNEF section 2.1.3.4. */
function readProperties(cursor: Cursor, properties: Properties): Properties {
  for (let count = cursor.integer(); count > 0; count -= 1) {
    const tag = cursor.integer();
    const [id, type] = [tag >>> 16, tag & 0xffff & ~MULTIPLE];
    if (id >= FIRST_NAMED_ID) {
      cursor.take(GUID_BYTES);
      if (cursor.integer() === 0) cursor.integer();
      else takePadded(cursor);
    }
    const isVariable = VARIABLE_TYPES.has(type);
    for (
      let values = isVariable || tag & MULTIPLE ? cursor.integer() : 1;
      values > 0;
      values -= 1
    ) {
      const bytes = isVariable ? takePadded(cursor) : cursor.take(WIDTHS[type] ?? 4);
      properties.set(id, { type, bytes });
    }
  }
  return properties;
}

function isTnef(bytes: Uint8Array): boolean {
  return bytes.length >= 6 && viewOf(bytes).getUint32(0, true) === SIGNATURE;
}

function toAttachment(properties: Properties, depth: number): OutlookAttachment {
  const data = properties.get(ID.data);
  if (data?.type !== TYPE.object) return { properties };
  const bytes = data.bytes.subarray(GUID_BYTES);
  if (isTnef(bytes)) return { properties, message: readTnef(bytes, depth + 1) };
  return { properties: properties.set(ID.data, { type: TYPE.binary, bytes }) };
}

/** Reads winmail.dat (MS-OXTNEF). Throws a RangeError if it is damaged. */
export function readTnef(bytes: Uint8Array, depth = 0): OutlookMessage {
  if (!isTnef(bytes)) throw new RangeError('It is not in the format that its label names.');
  if (depth > LIMITS.depth) throw new RangeError(`It is nested more than ${LIMITS.depth} deep.`);
  const cursor = cursorOver(bytes.subarray(6));
  const properties: Properties = new Map();
  const recipients: Properties[] = [];
  const files: Properties[] = [];
  // Some gateways add a line end.
  while (cursor.left() > 2) {
    const isOfFile = cursor.take(1)[0] === 2;
    const attribute = cursor.integer() & 0xffff;
    const data = cursor.take(cursor.integer());
    const checksum = viewOf(cursor.take(2)).getUint16(0, true);
    if (attribute === ATTRIBUTE.newFile) files.push(new Map());
    if (files.length > LIMITS.parts) throw new RangeError(`It has over ${LIMITS.parts} parts.`);
    const target = (isOfFile ? files.at(-1) : undefined) ?? properties;
    const id = OLD_ATTRIBUTES[attribute];
    if (id === ID.data && data.reduce((sum, byte) => (sum + byte) & 0xffff, 0) !== checksum) {
      throw new RangeError('Its checksum is wrong.');
    }
    if (id !== undefined && !target.has(id)) target.set(id, { type: TYPE.ansi, bytes: data });
    if (attribute === ATTRIBUTE.message || attribute === ATTRIBUTE.file) {
      readProperties(cursorOver(data), target);
    } else if (attribute === ATTRIBUTE.recipients) {
      const rows = cursorOver(data);
      for (let count = rows.integer(); count > 0; count -= 1) {
        recipients.push(readProperties(rows, new Map()));
      }
    }
  }
  return { properties, recipients, attachments: files.map((file) => toAttachment(file, depth)) };
}
