import { getOption, withOption } from '@sealwax/shared/draft/options';
import type { Session } from '../compose/session.svelte';
import { askText } from '../ui/ask-for';

export async function renameDraft(session: Session): Promise<void> {
  const initial = getOption(session.draft, 'Name');
  const name = await askText({
    title: 'Rename this draft',
    label: 'Name in Drafts (recipients never see it)',
    initial,
  });
  if (name !== undefined)
    session.apply({ draft: withOption(session.draft, 'Name', name.trim() || undefined) });
}
