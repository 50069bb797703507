import type { Series } from '@sealwax/shared/patches/series';
import { currentSession, openDraft } from '../compose/open-draft.svelte';
import { send } from '../compose/send';
import { goTo } from '../shell/router.svelte';
import { openDialog } from '../ui/dialogs.svelte';
import { showToast } from '../ui/toasts.svelte';
import { commonOf, loadMember, loadMembers, setCommon, type Member } from './members';
import SeriesDialog from './series-dialog.svelte';

async function sendMember({ id, folder }: Member): Promise<boolean> {
  if (folder !== 'drafts') return folder === 'sent';
  await openDraft(id);
  const session = currentSession();
  if (session?.id === id) await send(session, { when: 'now' });
  return (await loadMember(id))?.folder === 'sent';
}

/** Each goes as any message does, so a failure leaves its draft or report on the screen. */
async function sendInOrder(series: Series): Promise<void> {
  for (const member of await loadMembers(series)) {
    if (await sendMember(member)) continue;
    return showToast({
      message: `The series stopped at “${member.subject}”. Nothing after it was sent.`,
      action: { title: 'Review', run: () => reviewSeries(series) },
    });
  }
}

export async function reviewSeries(series: Series): Promise<void> {
  const members = await loadMembers(series);
  const unsent = members.filter((member) => member.folder === 'drafts');
  if (!unsent[0]) return showToast({ message: 'No draft of this series is left.' });
  const initial = commonOf(unsent[0].draft);
  const answer = await openDialog(SeriesDialog, { members, initial });
  if (!answer) return;
  for (const { id } of unsent) await setCommon(id, initial, answer.common);
  const { next } = answer;
  if (next === 'send') return sendInOrder(series);
  if (next === 'close') return;
  return next.folder === 'drafts' ? openDraft(next.id) : goTo(next.folder);
}
