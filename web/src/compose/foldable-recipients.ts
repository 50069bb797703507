import { inspectAddress } from '@sealwax/shared/address/idna';
import type { ListEntry } from '@sealwax/shared/address/parse-list';

const ALWAYS_SHOWN = 3;
/** Folding fewer than this would save no room. */
const FEWEST_FOLDED = 3;

async function isSound(entry: ListEntry): Promise<boolean> {
  if (entry.kind !== 'mailbox') return false;
  const inspection = await inspectAddress(entry.mailbox.address);
  return inspection.kind === 'valid' && !inspection.lookalike;
}

/** What a long list may leave out of sight. A group, or a faulty or doubtful address, stays. */
export async function foldableRecipients(
  entries: readonly ListEntry[],
): Promise<ReadonlySet<ListEntry>> {
  const later = entries.slice(ALWAYS_SHOWN);
  const sound = await Promise.all(later.map(isSound));
  const foldable = later.filter((_, index) => sound[index]);
  return new Set(foldable.length < FEWEST_FOLDED ? [] : foldable);
}
