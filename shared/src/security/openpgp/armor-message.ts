import { base64Text } from '../../mime/base64';
import { textChunk, writeChunks } from '../../mime/entity';

/** CRC-24 (RFC 9580 section 6.1.1), held in the top three bytes of a 32-bit word. */
const START = 0xb704ce00;
const POLYNOMIAL = 0x864cfb00;

/** Row `n` gives the effect of a byte that has `n` more after it, so that four go in one step. */
const TABLE = Int32Array.from({ length: 4 * 256 }, (_, index) => {
  let crc = index << 24;
  for (let bit = 0; bit < 8 * ((index >> 8) + 1); bit += 1) {
    crc = crc < 0 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
  }
  return crc;
});

function checksum(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let crc = START | 0;
  let offset = 0;
  for (; offset + 4 <= bytes.length; offset += 4) {
    const word = crc ^ view.getInt32(offset);
    crc =
      (TABLE[768 + (word >>> 24)] ?? 0) ^
      (TABLE[512 + ((word >>> 16) & 255)] ?? 0) ^
      (TABLE[256 + ((word >>> 8) & 255)] ?? 0) ^
      (TABLE[word & 255] ?? 0);
  }
  for (const byte of bytes.subarray(offset)) crc = (crc << 8) ^ (TABLE[(crc >>> 24) ^ byte] ?? 0);
  return Uint8Array.of(crc >>> 24, crc >>> 16, crc >>> 8);
}

/** The version of the first session key packet, which follows a length of one or two bytes. */
function sessionKeyVersion(packets: Uint8Array): number | undefined {
  return packets[(packets[1] ?? 0) < 192 ? 2 : 3];
}

/** ASCII armour for an encrypted message, made on bytes: the library's goes through strings. */
export function armorMessage(packets: Uint8Array): Uint8Array {
  // GnuPG 2.2 needs the checksum, and RFC 9580 section 6.1 forbids it for the newer packets.
  const footer = sessionKeyVersion(packets) === 6 ? '' : `=${base64Text(checksum(packets))}\r\n`;
  return writeChunks([
    textChunk('-----BEGIN PGP MESSAGE-----\r\n\r\n'),
    { kind: 'base64', bytes: packets },
    textChunk(`${footer}-----END PGP MESSAGE-----\r\n`),
  ]);
}
