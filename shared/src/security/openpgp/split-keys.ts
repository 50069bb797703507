const SIGNATURE = 2;
const PRIMARY_KEYS = [5, 6];
const USER_ID = 13;

/** The packets of one key, or of a revocation certificate. */
export interface KeyPackets {
  readonly bytes: Uint8Array;
  readonly isSignature: boolean;
  /** Read without the library, to name a key that the library refuses. */
  readonly userId?: string;
}

function readNumber(bytes: Uint8Array, start: number, size: number): number {
  return bytes.subarray(start, start + size).reduce((sum, byte) => sum * 256 + byte, 0);
}

/** RFC 9580 section 4.2. What cannot be framed runs to the end. */
function packetAt(bytes: Uint8Array, at: number): { tag: number; body: number; end: number } {
  const [first = 0, second = 0, third = 0] = bytes.subarray(at, at + 3);
  const framed = (tag: number, header: number, length: number): ReturnType<typeof packetAt> => ({
    tag,
    body: at + header,
    end: at + header + length,
  });
  if (first < 0x80) return framed(0, 1, Infinity);
  if (first < 0xc0) {
    const size = 1 << (first & 3);
    return framed((first >> 2) & 15, 1 + size, readNumber(bytes, at + 1, size));
  }
  const tag = first & 0x3f;
  if (second < 192) return framed(tag, 2, second);
  if (second < 224) return framed(tag, 3, (second - 192) * 256 + third + 192);
  return framed(tag, 6, second === 255 ? readNumber(bytes, at + 2, 4) : Infinity);
}

/** Cuts a keyring before each primary key, so that one faulty key does not spoil the rest. */
export function splitKeys(bytes: Uint8Array): KeyPackets[] {
  const runs: { start: number; isSignature: boolean; userId?: string }[] = [];
  for (let at = 0; at < bytes.length;) {
    const { tag, body, end } = packetAt(bytes, at);
    const run = runs.at(-1);
    if (!run || PRIMARY_KEYS.includes(tag))
      runs.push({ start: at, isSignature: tag === SIGNATURE });
    else if (tag === USER_ID) run.userId ??= new TextDecoder().decode(bytes.subarray(body, end));
    at = end;
  }
  return runs.map(({ start, ...run }, index) => ({
    ...run,
    bytes: bytes.subarray(start, runs[index + 1]?.start),
  }));
}
