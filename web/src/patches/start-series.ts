import { getHeader } from '@sealwax/shared/draft/headers';
import { missingNumbers, readPatches } from '@sealwax/shared/patches/read-patches';
import { memberIds } from '@sealwax/shared/patches/series';
import { seriesDrafts } from '@sealwax/shared/patches/series-drafts';
import { formatSize, LIMITS } from '@sealwax/shared/protocol/limits';
import { currentSession, openDraft } from '../compose/open-draft.svelte';
import { defaultFrom } from '../identities/default-from';
import { saveDraft } from '../storage/drafts';
import { ask } from '../ui/ask';
import { pickFiles } from '../ui/ask-for';
import { environment } from '../worker/environment';
import { reviewSeries } from './review-series';

async function read(file: File): Promise<{ name: string; bytes: Uint8Array }> {
  if (file.size <= LIMITS.messageBytes)
    return { name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
  throw new Error(
    `“${file.name}” is ${formatSize(file.size)}. The limit for a message is ${formatSize(LIMITS.messageBytes)}.`,
  );
}

function goesOnWithout(missing: readonly number[]): Promise<boolean> {
  const numbers = missing.slice(0, 20).join(', ') + (missing.length > 20 ? ', …' : '');
  return ask({
    title: 'This series is not complete',
    message: `These numbers are not among the files: ${numbers}.`,
    yes: 'Go on without them',
  });
}

/** Makes a draft of each patch, and shows the series. */
export async function startSeries(files: readonly File[]): Promise<void> {
  const patches = await readPatches(await Promise.all(files.map(read)));
  const missing = missingNumbers(patches);
  if (missing.length > 0 && !(await goesOnWithout(missing))) return;
  const sender = getHeader(currentSession()?.draft.headers ?? [], 'From') || (await defaultFrom());
  const { series, drafts } = await seriesDrafts(patches, sender, environment);
  const ids = memberIds(series);
  const now = Date.now();
  for (const [index, { draft, contents }] of drafts.entries()) {
    const blobs = [...contents].map(([id, bytes]) => [id, new Blob([bytes.slice()])] as const);
    // Drafts lists the newest first.
    const record = { id: ids[index] ?? '', draft, savedAt: now - index, inProgress: false };
    await saveDraft(record, new Map(blobs));
  }
  await openDraft(ids[0] ?? '');
  await reviewSeries(series);
}

export async function pickPatches(): Promise<void> {
  const files = await pickFiles({ multiple: true });
  if (files.length > 0) await startSeries(files);
}
