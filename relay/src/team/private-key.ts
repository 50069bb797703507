const SECRET_LABEL =
  /BEGIN [A-Z\d ]{0,30}(?:PRIVATE|SECRET) KEY|PuTTY-User-Key-File-|\((?:\d+:)?(?:protected-)?private-key\b/;
const SECRET_KEY_TAGS = [5, 7];
const SEQUENCE = 0x30;
/** The object identifiers of PKCS #5 and PKCS #12 encryption schemes start like this. */
const PASSWORD_SCHEME = /^06..2a864886f70d01(?:05|0c)/;

function numberAt(bytes: Buffer, at: number, size: number): number {
  return at + size <= bytes.length ? bytes.readUIntBE(at, size) : Infinity;
}

/** RFC 9580 section 4.2. Key packets never have a partial or an indeterminate length. */
function packetEnd(bytes: Buffer, at: number): number {
  const header = numberAt(bytes, at, 1);
  if (!(header & 0x40)) {
    const size = 1 << (header & 3);
    return size > 4 ? Infinity : at + 1 + size + numberAt(bytes, at + 1, size);
  }
  const first = numberAt(bytes, at + 1, 1);
  if (first < 192) return at + 2 + first;
  if (first < 224) return at + 3 + ((first - 192) << 8) + numberAt(bytes, at + 2, 1) + 192;
  return first === 255 ? at + 6 + numberAt(bytes, at + 2, 4) : Infinity;
}

function hasSecretPacket(bytes: Buffer): boolean {
  for (let at = 0; (bytes[at] ?? 0) & 0x80; at = packetEnd(bytes, at)) {
    const header = numberAt(bytes, at, 1);
    const tag = header & 0x40 ? header & 0x3f : (header >> 2) & 0x0f;
    // The key's version tells a packet from text that starts with “Ł” or “Å”.
    const hasVersion = bytes.subarray(at + 2, at + 7).some((byte) => byte >= 3 && byte <= 6);
    if (SECRET_KEY_TAGS.includes(tag) && hasVersion) return true;
  }
  return false;
}

function insideSequence(bytes: Buffer): Buffer {
  const length = bytes[1] ?? 0;
  return bytes.subarray(bytes[0] === SEQUENCE ? 2 + (length & 0x80 ? length & 0x7f : 0) : Infinity);
}

/** PKCS #1, #8, #12 and SEC 1 start with a version; an encrypted PKCS #8 key, with its scheme. */
function isSecretDer(bytes: Buffer): boolean {
  const content = insideSequence(bytes);
  return (
    /^02010[013]/.test(content.toString('hex', 0, 3)) ||
    PASSWORD_SCHEME.test(insideSequence(content).toString('hex', 0, 10))
  );
}

/** Each run of lines that are all base64, decoded. */
function base64Blocks(text: string): Buffer[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .map((line) => (/[^\w+/=]|^=.{4}$/.test(line) ? '\n' : line))
    .join('')
    .split('\n')
    .filter((block) => block.length >= 40)
    .map((block) => Buffer.from(block, 'base64'));
}

/** By content, whatever the file's name, encoding or armour label says. */
export function holdsPrivateKey(bytes: Buffer): boolean {
  // Without its zero bytes and byte order mark, ASCII in UTF-16 is ASCII.
  const text = bytes
    .toString('latin1')
    .replace(/\0+/g, '')
    .replace(/^(?:\xff\xfe|\xfe\xff|\xef\xbb\xbf)/, '');
  return (
    SECRET_LABEL.test(text) ||
    [bytes, ...base64Blocks(text)].some((block) => hasSecretPacket(block) || isSecretDer(block))
  );
}
