import type { Draft } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { getOption } from '../draft/options';

/** What each draft of a series knows of the whole. */
export interface Series {
  readonly id: string;
  /** With the cover letter. */
  readonly length: number;
}

export function seriesOf(draft: Pick<Draft, 'headers'>): Series | undefined {
  const [, id, length] = /^([\w-]+) (\d{1,4})$/.exec(getOption(draft, 'Series') ?? '') ?? [];
  return id === undefined ? undefined : { id, length: Number(length) };
}

/** The ids that the drafts are stored under, in the order of sending. */
export function memberIds({ id, length }: Series): string[] {
  return Array.from({ length }, (_, index) => `${id}-${index}`);
}

/** True for a cover letter that is still as git left it. */
export function hasPlaceholder({ headers, body }: Draft): boolean {
  const subject = getHeader(headers, 'Subject') ?? '';
  return subject.includes('*** SUBJECT HERE ***') || /^\*{3} BLURB HERE \*{3}$/m.test(body);
}
