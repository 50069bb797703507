import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeaders, setHeader } from '@sealwax/shared/draft/headers';
import type { OutgoingMessage } from '../outbox/outgoing-message';
import { moveTo, unsealMessage } from '../storage/outgoing';
import { askText } from '../ui/ask-for';

/** A message is in each folder that its Fcc header names. That is sealed along with the draft. */
export function foldersOf(draft: Draft | undefined): string[] {
  return getHeaders(draft?.headers ?? [], 'Fcc')
    .flatMap((value) => value.split(','))
    .map((name) => name.trim())
    .filter(Boolean);
}

export async function refile(
  stored: OutgoingMessage,
  suggestions: readonly string[],
): Promise<void> {
  const message = await unsealMessage(stored);
  if (!message) return;
  const { draft } = message;
  const names = await askText({
    title: 'Move to a folder',
    label: 'Folder',
    initial: foldersOf(draft).join(', '),
    suggestions,
  });
  if (names === undefined) return;
  await moveTo('sent', {
    ...message,
    draft: { ...draft, headers: setHeader(draft.headers, 'Fcc', names) },
  });
}
