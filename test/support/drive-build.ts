import { answer } from '../conformance/answer';

/** The driver's `build`, with each submission's bytes decoded. It throws where that gives an error. */
export async function driveBuild(head: string, body: string, input: object, settings = {}) {
  const buffer = `${head}\n--text follows this line--\n${body}`;
  const result = (await answer(
    JSON.stringify({ op: 'build', settings, input: { buffer, ...input } }),
  )) as { message?: string; submissions?: { to: string[]; raw: string }[] };
  if (!result.submissions) throw new Error(result.message);
  return result.submissions.map(({ to, raw }) => ({ to, raw: Buffer.from(raw, 'base64') }));
}

/** The bytes of a message that must give exactly one submission. */
export async function driveOne(...request: Parameters<typeof driveBuild>) {
  const [only, ...others] = await driveBuild(...request);
  if (!only || others.length > 0) throw new Error('One submission was expected.');
  return only.raw;
}

/** The text with one letter or digit changed, a little after the marker. */
export function withChangedByte(bytes: Buffer, marker: string, distance = 0): Buffer {
  const text = bytes.toString('latin1');
  if (!text.includes(marker)) throw new Error(`“${marker}” is not in the message.`);
  const from = text.indexOf(marker) + distance;
  const at = from + text.slice(from).search(/\w/);
  const changed = Buffer.from(bytes);
  changed.write(text[at] === 'A' ? 'B' : 'A', at);
  return changed;
}

/** Not on a line of base64, where ciphertext spells any four letters now and then. */
export const MARK_IN_THE_CLEAR = /^(?![A-Za-z\d+/=]{5,}\r?$).*MARK/m;
