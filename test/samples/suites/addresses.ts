import { inspectAddress } from '@sealwax/shared/address/idna';
import { parseAddressList } from '@sealwax/shared/address/parse-list';
import { XMLParser } from 'fast-xml-parser';
import { readFile } from 'node:fs/promises';
import { compare, type Suite, type Verdict } from '../suite';

interface Sample {
  readonly address: string;
  readonly category: string;
  readonly diagnosis: string;
}

interface Difference {
  readonly reason: string;
  readonly accepted: boolean;
  applies(address: string, sample: Sample): boolean;
}

/** The set's RFC5322 category is legal in a header but not in an envelope, so nothing can go there. */
const UNDELIVERABLE = new Set(['ISEMAIL_ERR', 'ISEMAIL_RFC5322']);

const DIFFERENCES: readonly Difference[] = [
  {
    reason:
      'a line break around an address, or in its comment, is accepted as part of a pasted list',
    accepted: true,
    applies: (address) =>
      /[\r\n]/.test(address) && address.replace(/\(\r\)/, '').trim() === 'test@iana.org',
  },
  {
    reason:
      'an obsolete control character in a quoted local part is refused, as SMTP cannot carry it',
    accepted: false,
    applies: (address, { category }) =>
      category === 'ISEMAIL_DEPREC' && /^"\\?\p{Cc}|^"test\\\p{Cc}/u.test(address),
  },
  {
    reason: 'a backslash may quote a non-ASCII character, as RFC 6532 allows',
    accepted: true,
    applies: (_, { diagnosis }) => diagnosis === 'ISEMAIL_ERR_EXPECTING_QPAIR',
  },
  {
    reason: 'length is measured after needless backslashes are removed',
    accepted: true,
    applies: (address, { diagnosis }) =>
      diagnosis === 'ISEMAIL_RFC5322_LOCAL_TOOLONG' &&
      address.replaceAll('\\', '').indexOf('@') <= 64,
  },
];

async function isAccepted(text: string): Promise<boolean> {
  const [entry, ...others] = parseAddressList(text);
  if (entry?.kind !== 'mailbox' || others.length > 0) return false;
  return (await inspectAddress(entry.mailbox.address)).kind === 'valid';
}

async function judge(sample: Sample): Promise<Verdict> {
  // The file writes a control character as its picture, U+2400 and up.
  const address = sample.address.replace(/[\u2400-\u241F]/g, (picture) =>
    String.fromCharCode(picture.charCodeAt(0) - 0x2400),
  );
  const accepted = await isAccepted(address);
  const verdict = compare(address, accepted, !UNDELIVERABLE.has(sample.category));
  const known = DIFFERENCES.find(
    (each) => each.accepted === accepted && each.applies(address, sample),
  );
  return verdict.kind === 'failed' && known ? { kind: 'differs', reason: known.reason } : verdict;
}

export const addressSuite: Suite = {
  name: 'is_email addresses',
  path: 'addresses/tests.xml',
  async *run(path) {
    const parser = new XMLParser({ trimValues: false, parseTagValue: false, htmlEntities: true });
    const { tests } = parser.parse(await readFile(path, 'utf8')) as { tests: { test: Sample[] } };
    for (const sample of tests.test) yield await judge(sample);
  },
};
