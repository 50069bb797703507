import { mailboxesIn } from '../address/parse-list';
import { messageIdFor } from '../build/message-headers';
import { OPTION_HEADER_PREFIX, type Draft, type DraftFile } from '../draft/draft';
import { getHeader, getHeaders } from '../draft/headers';
import type { Environment } from '../environment';
import { randomToken } from '../mime/multipart';
import { quoteMml } from '../mml/quote';
import { formatTag } from '../mml/tag';
import type { Patch } from './read-patches';
import type { Series } from './series';

export interface SeriesDraft {
  readonly draft: Draft;
  /** The content of the draft's files, by id. */
  readonly contents: ReadonlyMap<string, Uint8Array>;
}

function bodyOf({
  text,
  exactDiff,
}: Patch): Omit<Draft, 'headers'> & Pick<SeriesDraft, 'contents'> {
  if (!exactDiff) return { body: quoteMml(text), files: [], contents: new Map() };
  const type = 'text/x-patch';
  const file: DraftFile = { id: 'diff', name: 'changes.patch', type, size: exactDiff.length };
  const tag = formatTag('part', { type, filename: file.name, disposition: 'inline' });
  const contents = new Map([[file.id, exactDiff]]);
  return { body: `${quoteMml(text)}${tag}\n<#/part>\n`, files: [file], contents };
}

/** As `git send-email` threads them: each answers the first, which keeps its own place in a thread. */
export async function seriesDrafts(
  patches: readonly Patch[],
  sender: string,
  environment: Environment,
): Promise<{ series: Series; drafts: SeriesDraft[] }> {
  const series = { id: randomToken(environment), length: patches.length };
  const firstHeaders = patches[0]?.headers ?? [];
  const parent = getHeader(firstHeaders, 'In-Reply-To');
  const ancestors = getHeader(firstHeaders, 'References') ?? parent;
  const address = mailboxesIn(sender)[0]?.address ?? 'sender@patches.invalid';
  const ids = await Promise.all(patches.map(() => messageIdFor([], address, environment)));
  const drafts = patches.map((patch, index) => {
    const joined = (name: string): string => getHeaders(patch.headers, name).join(', ');
    const fields = {
      From: sender,
      To: joined('To'),
      Cc: joined('Cc') || undefined,
      Subject: getHeader(patch.headers, 'Subject'),
      'Message-ID': ids[index],
      'In-Reply-To': index === 0 ? parent : ids[0],
      References: index === 0 ? ancestors : [ancestors, ids[0]].filter(Boolean).join(' '),
      [`${OPTION_HEADER_PREFIX}Format`]: 'verbatim',
      [`${OPTION_HEADER_PREFIX}Series`]: `${series.id} ${series.length}`,
      [`${OPTION_HEADER_PREFIX}Author`]:
        patch.place?.number === 0 ? undefined : getHeader(patch.headers, 'From'),
    };
    const headers = Object.entries(fields).flatMap(([name, value]) =>
      value === undefined ? [] : { name, value },
    );
    const { contents, ...body } = bodyOf(patch);
    return { draft: { headers, ...body }, contents };
  });
  return { series, drafts };
}
