import { mailboxesIn } from '../address/parse-list';
import type { Draft } from '../draft/draft';
import { getHeaders } from '../draft/headers';
import { recipientHeaders } from '../draft/kind';
import { addressKey } from '../identity/address-key';
import { otherMethod } from '../security/choose-method';
import type { KeyRecord } from '../security/key-record';
import type { SecurityMethod } from '../security/protector';
import { recipientKey, type KeyStatus } from '../security/recipient-key';
import { withMethodChanged } from '../security/requests';
import type { Finding } from './finding';

const MOST_NAMED = 3;

const FAULTS: Partial<Record<KeyStatus, (who: string, noun: string) => string>> = {
  missing: (who, noun) => `You have no ${noun} for ${who}, so this cannot be encrypted to them.`,
  'sign-only': (who, noun) => `This cannot be encrypted to ${who}. Their ${noun} can only sign.`,
  expired: (who, noun) => `The ${noun} of ${who} has expired.`,
  revoked: (who, noun) => `The ${noun} of ${who} was revoked.`,
  changed: (who, noun) =>
    `A different ${noun} has turned up for ${who}. Decide which one is theirs.`,
};

/** For when the other method would do, so that it is not true that nothing can be encrypted. */
const UNDER_ONE_METHOD: typeof FAULTS = {
  ...FAULTS,
  missing: (who, noun) => `You have no ${noun} for ${who}.`,
  'sign-only': (who, noun) => `The ${noun} of ${who} can only sign.`,
};

interface Blocked {
  readonly header: string;
  readonly address: string;
  readonly status: KeyStatus;
}

async function blockedRecipients(
  draft: Draft,
  method: SecurityMethod,
  records: readonly KeyRecord[],
  now: Date,
): Promise<Blocked[]> {
  const blocked = new Map<string, Blocked>();
  for (const header of recipientHeaders(draft)) {
    for (const { address } of mailboxesIn(getHeaders(draft.headers, header).join(', '))) {
      const { status } = await recipientKey(records, address, method, now);
      const key = addressKey(address);
      if (FAULTS[status] && !blocked.has(key)) blocked.set(key, { header, address, status });
    }
  }
  return [...blocked.values()];
}

function sentencesFor(blocked: readonly Blocked[], noun: string, faults = FAULTS): string[] {
  return Object.entries(faults).flatMap(([status, sentence]) => {
    const all = blocked.filter((one) => one.status === status).map(({ address }) => address);
    const rest = all.length - MOST_NAMED;
    const named = rest > 0 ? [...all.slice(0, MOST_NAMED), `${rest} more`] : all;
    return all.length > 0 ? sentence(new Intl.ListFormat('en-GB').format(named), noun) : [];
  });
}

/** One finding for all the recipients that the draft cannot be encrypted to. */
export async function checkRecipientKeys(
  draft: Draft,
  method: SecurityMethod,
  records: readonly KeyRecord[],
  now: Date,
): Promise<Finding[]> {
  const blocked = await blockedRecipients(draft, method, records, now);
  const [first] = blocked;
  if (!first) return [];
  const message = sentencesFor(blocked, method === 'smime' ? 'certificate' : 'key').join(' ');
  const place = { kind: 'header', name: first.header } as const;
  const finding = { check: 'recipient-key', severity: 'error', message, place } as const;

  const other = otherMethod(method);
  // A changed key wants a decision, not a way around it.
  const hasChanged = blocked.some(({ status }) => status === 'changed');
  if (!hasChanged && (await blockedRecipients(draft, other, records, now)).length === 0) {
    const name = other === 'smime' ? 'S/MIME' : 'OpenPGP';
    const apply = (current: Draft): Draft => ({
      ...current,
      body: withMethodChanged(current.body, method, other),
    });
    const fix = { title: `Use ${name}`, apply };
    const [lacking, held] =
      other === 'smime'
        ? ['OpenPGP key', 'S/MIME certificate']
        : ['S/MIME certificate', 'OpenPGP key'];
    const faults = sentencesFor(blocked, lacking, UNDER_ONE_METHOD).join(' ');
    return [{ ...finding, message: `${faults} You can use their ${held} instead.`, fix }];
  }
  const getKey = blocked.length > 1 ? 'Get the first key' : 'Get their key';
  const title = first.status === 'changed' ? 'Compare keys' : getKey;
  return [{ ...finding, action: { kind: 'recipient-key', title, address: first.address, method } }];
}
