import { getHeader } from '@sealwax/shared/draft/headers';
import { tick } from 'svelte';
import { openDialog } from '../ui/dialogs.svelte';
import AddHeaderDialog from './add-header-dialog.svelte';
import { focusPlace } from './focus';
import type { Session } from './session.svelte';

export async function addHeader(session: Session): Promise<void> {
  const name = await openDialog(AddHeaderDialog, {});
  if (!name) return;
  if (getHeader(session.frame.headers, name) === undefined) session.setHeader(name, '');
  await tick();
  focusPlace(session, { kind: 'header', name });
}
