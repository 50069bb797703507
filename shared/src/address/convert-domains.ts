import type { Range } from '../mail-error';
import { splitAddress } from './addr-spec';
import { formatEntry } from './format';
import { inspectAddress } from './idna';
import { isAscii, type Mailbox } from './mailbox';
import { mailboxesOf, parseAddressList, type ListEntry } from './parse-list';
import { tokenize } from './tokens';

export interface Replacement extends Range {
  readonly text: string;
}

/** Maps each international domain of the entry's valid addresses to its ASCII form. */
async function asciiDomains(entry: ListEntry): Promise<Map<string, string>> {
  const domains = new Map<string, string>();
  for (const { address } of mailboxesOf(entry)) {
    const { domain } = splitAddress(address);
    if (isAscii(domain)) continue;
    const inspection = await inspectAddress(address);
    if (inspection.kind === 'valid') domains.set(domain, splitAddress(inspection.ascii).domain);
  }
  return domains;
}

function rewrite(entry: ListEntry, domains: ReadonlyMap<string, string>): string {
  const convert = ({ name, address }: Mailbox): Mailbox => {
    const { local, domain } = splitAddress(address);
    return { name, address: `${local}@${domains.get(domain) ?? domain}` };
  };
  if (entry.kind === 'group') return formatEntry({ ...entry, members: entry.members.map(convert) });
  return formatEntry(
    entry.kind === 'mailbox' ? { ...entry, mailbox: convert(entry.mailbox) } : entry,
  );
}

async function replacementsIn(list: string, entry: ListEntry): Promise<Replacement[]> {
  const domains = await asciiDomains(entry);
  if (domains.size === 0) return [];
  const exact = tokenize(list.slice(entry.from, entry.to))
    .flatMap((token) => token.children ?? [token])
    .flatMap(({ kind, text, to }) => {
      const { domain } = splitAddress(text);
      const ascii = kind === 'word' ? domains.get(domain) : undefined;
      const end = entry.from + to;
      return ascii ? [{ from: end - domain.length, to: end, text: ascii }] : [];
    });
  const wanted = mailboxesOf(entry).filter(({ address }) =>
    domains.has(splitAddress(address).domain),
  );
  // A domain that is not spelt out once and in one piece is converted by writing its entry anew.
  return exact.length === wanted.length
    ? exact
    : [{ from: entry.from, to: entry.to, text: rewrite(entry, domains) }];
}

/** The changes, in order, that put a list's domains into ASCII and leave the rest as written. */
export async function domainReplacements(list: string): Promise<Replacement[]> {
  const entries = parseAddressList(list);
  return (await Promise.all(entries.map((entry) => replacementsIn(list, entry)))).flat();
}

export function applyReplacements(source: string, replacements: readonly Replacement[]): string {
  const pieces = replacements.map(
    ({ from, text }, index) => source.slice(replacements[index - 1]?.to ?? 0, from) + text,
  );
  return pieces.join('') + source.slice(replacements.at(-1)?.to ?? 0);
}
