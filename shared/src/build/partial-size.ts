import type { Draft } from '../draft/draft';
import { groupsIn } from '../news/newsgroups';
import type { Settings } from '../settings/schema';

/** The most bytes in one submission of this draft. An article is never split: no gateway joins it. */
export function partSize({ headers }: Draft, { splitKilobytes }: Settings): number {
  return splitKilobytes === 0 || groupsIn(headers).length > 0 ? Infinity : splitKilobytes * 1000;
}
