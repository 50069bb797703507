import { fault, type Fault } from './addr-spec';
import { isAddressLiteral } from './address-literal';
import { isAscii } from './mailbox';

export type DomainForms =
  { readonly kind: 'valid'; readonly ascii: string; readonly unicode: string } | Fault;

// RFC 1035 section 2.3.4.
const LONGEST_LABEL = 63;
const LONGEST_DOMAIN = 253;
// Punycode takes quadratic time, so what cannot fit however it is mapped is refused beforehand.
const LONGEST_INPUT = LONGEST_DOMAIN * 8;
const TOO_LONG = fault(`The domain is longer than ${LONGEST_DOMAIN} characters.`);

const UTS_46 = {
  transitionalProcessing: false,
  useSTD3ASCIIRules: true,
  checkHyphens: true,
  checkBidi: true,
  checkJoiners: true,
};

/** RFC 3492, loaded on first use. The path keeps Node from taking its own deprecated module. */
export async function loadPunycode(): Promise<typeof import('punycode/punycode.js')> {
  return (await import('punycode/punycode.js')).default;
}

/** RFC 5321 section 4.1.2. */
function hostNameFault(ascii: string): Fault | undefined {
  if (ascii.length > LONGEST_DOMAIN) return TOO_LONG;
  const [character] = /[^a-z\d.-]/i.exec(ascii) ?? [];
  if (character) return fault(`A domain cannot contain “${character}”.`);
  const labels = ascii.split('.');
  if (labels.includes('')) return fault('The domain has a dot too many.');
  if (labels.some((label) => label.length > LONGEST_LABEL)) {
    return fault(`A part of the domain is longer than ${LONGEST_LABEL} characters.`);
  }
  if (labels.some((label) => label.startsWith('-') || label.endsWith('-'))) {
    return fault('A part of the domain begins or ends with a hyphen.');
  }
  return undefined;
}

/** Both forms of a mail domain. A plain ASCII one is left exactly as written. */
export async function inspectDomain(domain: string): Promise<DomainForms> {
  if (domain.length > LONGEST_INPUT) return TOO_LONG;
  const unchanged = { kind: 'valid', ascii: domain, unicode: domain } as const;
  if (domain.startsWith('[')) {
    return isAddressLiteral(domain) ? unchanged : fault(`${domain} is not an IP address.`);
  }
  if (isAscii(domain) && !/(?:^|\.)xn--/i.test(domain)) return hostNameFault(domain) ?? unchanged;

  const [{ default: tr46 }, punycode] = await Promise.all([import('tr46'), loadPunycode()]);
  const { domain: unicode, error } = tr46.toUnicode(domain, UTS_46);
  const ascii = punycode.toASCII(unicode);
  if (!error) return hostNameFault(ascii) ?? { kind: 'valid', ascii, unicode };
  return hostNameFault(ascii) ?? fault(`“${domain}” is not a valid international domain name.`);
}
