import type { Draft } from '../draft/draft';
import { holdsDiff } from '../mime/holds-diff';
import type { CheckContext, Finding } from './finding';
import { ownText, type Line } from './own-text';

const MOST_SIGNATURE_LINES = 4;
const LONGEST_LINE = 79;

function warning(check: string, message: string, line?: Line): Finding {
  const place: Finding['place'] = line
    ? { kind: 'body', range: { from: line.from, to: line.from + line.text.length } }
    : { kind: 'message' };
  return { check, severity: 'warning', message, place, atSendOnly: true };
}

/** The customs of Usenet, which mail does not share. */
export function checkNewsBody({ body, files }: Draft, { settings }: CheckContext): Finding[] {
  const { lines, signature, firstQuote } = ownText(body, settings);
  const findings: Finding[] = [];
  const last = lines.at(-1);
  if (!last && firstQuote !== undefined) {
    findings.push(warning('new-text', 'This article has only quoted text.'));
  } else if (!last && files.length === 0 && !/^(?:<#(?:part|mml|external)|-{3})/m.test(body)) {
    findings.push(warning('new-text', 'This article has no text.'));
  } else if (last && firstQuote !== undefined && last.from < firstQuote) {
    const message = 'Your text is above the quotation. In news it is customary to answer below.';
    findings.push(warning('quoting-style', message));
  }
  // A long link cannot be broken.
  const long = lines.find(({ text }) => text.length > LONGEST_LINE && text.trim().includes(' '));
  if (long && !settings.flowed && !holdsDiff(body)) {
    findings.push({
      ...warning('long-lines', `A line is longer than ${LONGEST_LINE} characters.`, long),
      action: { kind: 'setting', title: 'Let lines reflow', name: 'flowed' },
    });
  }
  const extra = signature[MOST_SIGNATURE_LINES];
  if (extra) {
    const message = `The signature is longer than the ${MOST_SIGNATURE_LINES} lines that are customary in news.`;
    findings.push(warning('signature', message, extra));
  }
  return findings;
}
