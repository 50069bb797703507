import type { KeyRecord } from '../key-record';
import { failed, none, type Miss } from './answer';
import type { Fetcher } from './exchange';
import { boundTo, holdsAddress, isCorrespondentKey, type KeyReader } from './found-key';
import type { LookupSource } from './sources';

export type LookupResult =
  | Miss
  | { readonly kind: 'found'; readonly records: readonly KeyRecord[]; readonly dnssec?: boolean };

/** Asks one source, and keeps the keys that hold the address, newest first. */
export async function lookUp(
  source: LookupSource,
  address: string,
  { fetcher, readKeys }: { fetcher: Fetcher; readKeys: KeyReader },
): Promise<LookupResult> {
  const answer = await source.ask(address, fetcher);
  if (answer.kind !== 'files') return answer;
  const read = await Promise.allSettled(answer.files.map(readKeys));
  const contents = read.flatMap((file) => (file.status === 'fulfilled' ? [file.value] : []));
  const usable = contents
    .flatMap((file) => file.records)
    .filter((record) => record.kind === source.kind && isCorrespondentKey(record));
  const matching = usable.filter((record) => holdsAddress(record, address));
  const records = [...new Map(matching.map((record) => [record.fingerprint, record])).values()]
    .map((record) => boundTo(record, address, source.name))
    .sort((a, b) => b.created - a.created);
  if (records.length > 0) return { kind: 'found', records, dnssec: answer.dnssec };
  const [refusal] = contents.flatMap((file) => file.refused);
  if (refusal && refusal.code !== 'not-a-key') {
    return failed(`The answer cannot be used. ${refusal.message}`);
  }
  return usable.length > 0
    ? none('The key that was sent is not for this address.')
    : failed('The answer is not a key.');
}
