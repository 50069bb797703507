import type { Draft } from '@sealwax/shared/draft/draft';
import { unsealData, type Sealed } from '../storage/sealed';
import { recipientsOf, subjectOf } from './summary';

export interface Listed<Item> {
  readonly item: Item;
  /** Undefined while it is locked. */
  readonly draft: Draft | undefined;
  readonly title: string;
  readonly detail: string;
}

/** Describes stored messages for a list, without asking for a passphrase. */
export async function listed<Item extends { draft: Draft | Sealed }>(
  items: readonly Item[],
): Promise<Listed<Item>[]> {
  const rows: Listed<Item>[] = [];
  for (const item of items) {
    const draft = await unsealData(item.draft, 'quietly');
    const title = draft ? subjectOf(draft) : 'Encrypted message';
    rows.push({ item, draft, title, detail: draft ? recipientsOf(draft) : 'Open it to unlock it' });
  }
  return rows;
}

/** All that a search looks in. A locked message has only its label. */
export function searchTextOf({ title, draft }: Listed<unknown>): string {
  return [title, ...(draft?.headers ?? []).map(({ value }) => value), draft?.body].join(' ');
}
