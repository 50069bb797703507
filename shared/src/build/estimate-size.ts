import type { Draft } from '../draft/draft';
import { base64Size } from '../mime/base64';
import { utf8 } from '../mime/bytes';
import { securityOf } from '../mml/frame';

const GENERATED_HEADERS = 200;
const PART_HEADERS = 120;
const SIGNATURE = 900;

function textSize(text: string): number {
  // This runs at each pause in typing, and a search is far quicker than encoding a long text.
  const { length } = /[^\0-\x7f]/.test(text) ? utf8(text) : text;
  // Quoted-printable adds about three bytes for each byte beyond a character's first.
  return Math.min(length * 1.04 + (length - text.length) * 4, base64Size(length));
}

/** About how many bytes the draft will be on the wire. No file is read. */
export function estimateSize({ headers, body, files }: Draft): number {
  const head = headers.reduce((sum, { name, value }) => sum + textSize(`${name}: ${value}\r\n`), 0);
  const attached = files.reduce((sum, { size }) => sum + PART_HEADERS + base64Size(size), 0);
  const content = head + textSize(body) + attached;
  const security = securityOf(body);
  if (!security) return Math.round(GENERATED_HEADERS + content);
  // The headers are repeated inside, and what is encrypted is encoded a second time.
  const inside = GENERATED_HEADERS + content + SIGNATURE;
  const sent = security.mode === 'sign' ? inside : base64Size(inside);
  return Math.round(GENERATED_HEADERS + head + sent);
}
