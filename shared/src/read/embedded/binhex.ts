import { formatSize, LIMITS } from '../../protocol/limits';

const ALPHABET = '!"#$%&\'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr';
const REPEAT = 0x90;
/** After the name: version, type, creator and flags. */
const FINDER_BYTES = 11;

function* sixBitBytes(text: string): Generator<number> {
  let [bits, count] = [0, 0];
  for (const character of text.replace(/\s+/g, '')) {
    const value = ALPHABET.indexOf(character);
    if (value === -1) throw new RangeError('It holds a character that is not part of the code.');
    bits = (bits << 6) | value;
    count += 6;
    if (count >= 8) yield (bits >> (count -= 8)) & 0xff;
  }
}

function* expandRuns(bytes: Iterable<number>): Generator<number> {
  let [last, isCount] = [0, false];
  for (const byte of bytes) {
    if (isCount && byte === 0) yield (last = REPEAT);
    else if (isCount) for (let copy = 1; copy < byte; copy += 1) yield last;
    else if (byte !== REPEAT) yield (last = byte);
    isCount = !isCount && byte === REPEAT;
  }
}

/** The name and data fork of a BinHex 4.0 file (RFC 1741). Throws a RangeError if it is damaged. */
export function decodeBinhex(text: string): { filename: string; bytes: Uint8Array } {
  const start = text.search(/^:/m) + 1;
  const end = text.indexOf(':', start);
  if (start === 0 || end === -1) throw new RangeError('It is cut short.');
  const source = expandRuns(sixBitBytes(text.slice(start, end)));
  let crc = 0;
  const take = (length: number): Uint8Array =>
    new Uint8Array(length).map(() => {
      const next = source.next();
      if (next.done) throw new RangeError('It is cut short.');
      crc ^= next.value << 8;
      for (let bit = 0; bit < 8; bit += 1)
        crc = ((crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0)) & 0xffff;
      return next.value;
    });
  // A CRC that runs on over the stored one comes to zero.
  const check = (): void => {
    take(2);
    if (crc !== 0) throw new RangeError('Its checksum is wrong.');
  };
  const filename = new TextDecoder('macintosh').decode(take(take(1)[0] ?? 0));
  take(FINDER_BYTES);
  const size = new DataView(take(8).buffer).getUint32(0);
  check();
  // Runs could otherwise turn a small message into gigabytes.
  if (size > LIMITS.messageBytes) {
    throw new RangeError(`It is over the size limit of ${formatSize(LIMITS.messageBytes)}.`);
  }
  const bytes = take(size);
  check();
  return { filename, bytes };
}
