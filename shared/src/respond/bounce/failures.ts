import { mailboxesIn } from '../../address/parse-list';
import { getHeader, getHeaders } from '../../draft/headers';
import { utf8 } from '../../mime/bytes';
import { splitRawMessage } from '../../mime/raw-fields';
import { LIMITS } from '../../protocol/limits';
import type { MimePart, Original } from '../../read/original';
import { decodedBody } from '../../read/transfer-decoding';
import { findPastedCopy } from './pasted-copy';

/** What a bounce says of one recipient, in the server's words. */
export interface Failure {
  readonly address: string;
  readonly status: string;
  readonly said: string;
  /** The server has not given up yet. */
  readonly delayed: boolean;
}

const LONGEST_NOTICE = 20_000;
const ADDRESS = /[\w.+=%-]{1,64}@[a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){1,8}/gi;
const HELP_ADDRESS = /-(?:ctl|request|admin|owner|help)@/i;
const ENHANCED_CODE = /(?<![\d.])[45]\.\d{1,3}\.\d{1,3}(?!\.?\d)/;
const REPLY_CODE = /(?<=^|[\s:(])[45][0-5]\d(?=[\s:,-])/;
const CAUSE =
  /unknown|not (?:exist|found|listed|recognized)|invalid|no valid|full|quota|exceeded|reject|denied|doesn't have|not a member|error:/i;

function statusIn(text: string): string {
  return (ENHANCED_CODE.exec(text) ?? REPLY_CODE.exec(text))?.[0] ?? '';
}

/** RFC 3464 section 2.3. Undefined if the report names nobody; empty if it tells of success. */
export function reportedFailures(report: MimePart): Failure[] | undefined {
  const blocks = new TextDecoder()
    .decode(decodedBody(report))
    .split(/\n\r?\n/)
    .map((block) => splitRawMessage(utf8(block.trim())).fields);
  const recipients = blocks.flatMap((fields) => {
    const field = (name: string): string =>
      (getHeader(fields, name) ?? '').replace(/^[\w-]+ ?; */, '');
    const named = field('Original-Recipient') || field('Final-Recipient');
    if (!named) return [];
    const said = field('Diagnostic-Code');
    const stated = statusIn(field('Status'));
    const status = /^$|\.0\.0$/.test(stated) ? (ENHANCED_CODE.exec(said)?.[0] ?? stated) : stated;
    return [{ address: named.replace(/^<|>$/g, ''), status, said, action: field('Action') }];
  });
  if (recipients.length === 0) return undefined;
  return recipients
    .filter(({ action }) => !/^(?:deliver(?:ed|able)|relayed|expanded)/i.test(action))
    .map(({ action, ...failure }) => ({ ...failure, delayed: /^delayed/i.test(action) }));
}

function noticeLines({ text }: Original): string[] {
  const lines = text.slice(0, LONGEST_NOTICE).replace(/^> ?/gm, '').split('\n');
  return lines.slice(0, findPastedCopy(lines)?.start);
}

function failedAddresses({ headers }: Original, lines: readonly string[]): string[] {
  const listed = (name: string): string[] =>
    getHeaders(headers, name)
      .flatMap(mailboxesIn)
      .map(({ address }) => address);
  const declared = listed('X-Failed-Recipients');
  if (declared.length > 0) return declared.slice(0, LIMITS.recipients);
  const parties = new Set(['From', 'To'].flatMap(listed).map((address) => address.toLowerCase()));
  const addressesIn = (text: string): string[] =>
    (text.match(ADDRESS) ?? []).filter(
      (address) => !parties.has(address.toLowerCase()) && !HELP_ADDRESS.test(address),
    );
  // Failed recipients are listed at the start of a line; other addresses stand in sentences.
  const leading = lines.flatMap((line) => addressesIn(/^[\s<"*-]*(\S*)/.exec(line)?.[1] ?? ''));
  if (leading.length > 0) return [...new Set(leading)].slice(0, LIMITS.recipients);
  return addressesIn(lines.filter((line) => !/from|sender/i.test(line)).join('\n')).slice(0, 1);
}

/** From the first line that gives a code or a cause to the end of its paragraph. */
function diagnosisIn(lines: readonly string[]): string | undefined {
  const coded = lines.findIndex((line) => statusIn(line) !== '');
  const start = coded === -1 ? lines.findIndex((line) => CAUSE.test(line)) : coded;
  if (start === -1) return undefined;
  const end = lines.findIndex((line, index) => index > start && /^\s*(?:$|---)/.test(line));
  return lines.slice(start, end === -1 ? undefined : end).join(' ');
}

/** For a notice in free text. The address is empty if it names none. */
export function describedFailures(original: Original): Failure[] {
  const lines = noticeLines(original);
  const addresses = failedAddresses(original, lines);
  const starts = addresses.map((address) => lines.findIndex((line) => line.includes(address)));
  const subject = getHeader(original.headers, 'Subject') ?? '';
  const delayed = /^warning\b|\(delay\)|^delayed mail|delivery delayed/i.test(subject);
  const general = diagnosisIn(lines) ?? '';
  return (addresses.length > 0 ? addresses : ['']).map((address, index) => {
    const start = Math.max(starts[index] ?? 0, 0);
    const end = Math.min(lines.length, ...starts.filter((other) => other > start));
    const said = diagnosisIn(lines.slice(start, end)) ?? general;
    return { address, status: statusIn(said), said, delayed };
  });
}
