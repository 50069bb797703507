import type { KeyRecord } from '../key-record';
import type { CarriedKey } from './carried-keys';
import { boundTo, isCorrespondentKey, type KeyReader } from './found-key';

export type Offer = KeyRecord & { readonly source: CarriedKey['source'] };

/** Each key once. What cannot be read is no offer, and the message still shows it as it came. */
export async function readOffers(
  carried: readonly CarriedKey[],
  readKeys: KeyReader,
): Promise<Offer[]> {
  const offers = new Map<string, Offer>();
  for (const { bytes, address, source } of carried) {
    const contents = await readKeys(bytes).catch(() => undefined);
    const records = contents?.records.filter(isCorrespondentKey) ?? [];
    if (address && (records.length !== 1 || records[0]?.kind !== 'openpgp')) continue;
    for (const record of records) {
      // Autocrypt calls the user id decorative: the header says whose key it is.
      const offer = { ...(address ? boundTo(record, address, source) : record), source };
      if (offer.addresses.length > 0 && !offers.has(offer.fingerprint)) {
        offers.set(offer.fingerprint, offer);
      }
    }
  }
  return [...offers.values()];
}

/** A known key is news only when it comes revoked, or renewed. */
export function isNews(offer: KeyRecord, known: readonly KeyRecord[]): boolean {
  const stored = known.find(({ fingerprint }) => fingerprint === offer.fingerprint);
  if (!stored) return true;
  if (stored.revoked) return false;
  return offer.revoked === true || (offer.expires ?? Infinity) > (stored.expires ?? Infinity);
}
