import { splitAddress } from '../address/addr-spec';
import { inspectAddress } from '../address/idna';
import { ADDRESS_HEADERS, isAscii } from '../address/mailbox';
import { mailboxesOf, parseAddressList } from '../address/parse-list';
import { convertDraftDomains } from '../commands/convert-domains';
import type { Draft } from '../draft/draft';
import { getHeaders } from '../draft/headers';
import type { CheckContext, Finding } from './finding';

type Unplaced = Omit<Finding, 'place'>;

const CONVERT: NonNullable<Finding['fix']> = {
  title: 'Convert to ASCII',
  apply: async (draft) => (await convertDraftDomains(draft)).draft,
};

function invalid(text: string, reason: string): Unplaced {
  return {
    check: 'address',
    severity: 'error',
    message: `“${text}” is not a valid address. ${reason}`,
  };
}

async function explain(text: string, reason: string, context: CheckContext): Promise<Unplaced> {
  const finding = invalid(text, reason);
  const message = text.includes('@') ? undefined : await context.aliasFault?.(text);
  return message ? { ...finding, message } : finding;
}

async function checkAddress(
  address: string,
  { settings, server }: CheckContext,
): Promise<Unplaced[]> {
  const inspection = await inspectAddress(address);
  if (inspection.kind === 'invalid') return [invalid(address, inspection.reason)];

  const findings: Unplaced[] = [];
  const unconverted = settings.idna !== 'automatic' && !isAscii(splitAddress(address).domain);
  if (server?.smtpUtf8 === false && (inspection.needsSmtpUtf8 || unconverted)) {
    findings.push({
      check: 'smtputf8',
      severity: 'error',
      message: `${address} needs a mail server with SMTPUTF8, and yours lacks it.`,
      ...(!inspection.needsSmtpUtf8 && { fix: CONVERT }),
    });
  } else if (unconverted && settings.idna === 'ask') {
    const message = `${address} has an international domain. More servers accept it as ${inspection.ascii}.`;
    findings.push({ check: 'idna', severity: 'warning', message, fix: CONVERT });
  }
  if (inspection.lookalike) {
    const message = `Check ${inspection.unicode} (${inspection.ascii}): ${inspection.lookalike}`;
    findings.push({ check: 'lookalike', severity: 'warning', message });
  }
  return findings;
}

export async function checkAddresses(
  { headers }: Draft,
  context: CheckContext,
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (const name of ADDRESS_HEADERS) {
    const entries = getHeaders(headers, name).flatMap(parseAddressList);
    const unreadable = await Promise.all(
      entries.flatMap((entry) =>
        entry.kind === 'invalid' ? [explain(entry.text, entry.reason, context)] : [],
      ),
    );
    const addresses = new Set(entries.flatMap(mailboxesOf).map(({ address }) => address));
    const others = await Promise.all(
      [...addresses].map((address) => checkAddress(address, context)),
    );
    for (const finding of [unreadable, ...others].flat()) {
      findings.push({ ...finding, place: { kind: 'header', name } });
    }
  }
  return findings;
}
