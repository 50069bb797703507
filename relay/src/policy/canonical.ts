import { domainToASCII } from 'node:url';
import { splitAddress } from '@sealwax/shared/address/addr-spec';
import { isAscii } from '@sealwax/shared/address/mailbox';
import { foldCase } from '@sealwax/shared/protocol/sender-grant';

const HOST_NAME = /^[a-z\d-]+(?:\.[a-z\d-]+)*$/;
/** RFC 5322 section 3.2.3 and RFC 6532. */
const DOT_ATOM = /^[^\s\p{Cc}()<>[\]:;@\\,"]+$/u;

function canonicalDomain(domain: string): string | null {
  // The URL parser would also decode %41, cut at a slash and read 1.2.3 as an IP address.
  if (!/^[a-zA-Z\d.\P{ASCII}-]+$/u.test(domain)) return null;
  const ascii = isAscii(domain) ? domain.toLowerCase() : domainToASCII(domain);
  return HOST_NAME.test(ascii) ? ascii : null;
}

/** One spelling for each mailbox, whatever its letter case, quoting and IDNA form. */
export function canonicalAddress(address: string): string | null {
  const { local, domain } = splitAddress(address);
  const unquoted = /^"(.*)"$/s.exec(local)?.[1]?.replace(/\\(.)/gs, '$1') ?? local;
  const ascii = canonicalDomain(domain);
  // Some readers decode an encoded word even here, and would show another address.
  if (!ascii || !DOT_ATOM.test(unquoted) || unquoted.includes('=?')) return null;
  return `${foldCase(unquoted)}@${ascii}`;
}

/** A pattern as `SenderGrant` describes it. `@example.org` is short for `*@example.org`. */
export function canonicalPattern(text: string): string | null {
  if (text === '*') return text;
  const { local, domain } = splitAddress(text.replace(/^@/, '*@'));
  const address = canonicalAddress(`${local}@${domain.replace(/^\*\./, '')}`);
  if (!address || local.split('*').length > 2) return null;
  return domain.startsWith('*.') ? address.replace('@', '@*.') : address;
}
