import { CR, LF, utf8 } from '../mime/bytes';
import { lineEnd } from '../read/header-block';

const QUOTE = 0x3e;
const FROM = utf8('From ');

function looksLikeSeparator(line: Uint8Array): boolean {
  const start = line.findIndex((byte) => byte !== QUOTE);
  return start !== -1 && FROM.every((byte, index) => line[start + index] === byte);
}

function separator(sender: string, date: Date): Uint8Array {
  const [weekday = '', day, month, year, time] = date.toUTCString().split(' ');
  const name = sender.replace(/\s/g, '_') || 'MAILER-DAEMON';
  return utf8(`From ${name} ${weekday.slice(0, 3)} ${month} ${day} ${time} ${year}\n`);
}

/** One message of an mbox in the mboxrd form (RFC 4155), whose quoting can be undone. */
export function mboxEntry(
  message: Uint8Array,
  sender: string,
  date: Date,
): Uint8Array<ArrayBuffer> {
  const first = separator(sender, date);
  // At worst every line is a bare `From `, which gains one byte in six.
  const entry = new Uint8Array(first.length + Math.ceil(message.length * 1.2) + 3);
  entry.set(first);
  let length = first.length;
  for (let start = 0, end; start < message.length; start = end) {
    end = lineEnd(message, start);
    let last = end;
    if (message[last - 1] === LF) last -= message[last - 2] === CR ? 2 : 1;
    const line = message.subarray(start, last);
    if (looksLikeSeparator(line)) entry[length++] = QUOTE;
    entry.set(line, length);
    length += line.length;
    entry[length++] = LF;
  }
  entry[length++] = LF;
  return entry.subarray(0, length);
}
