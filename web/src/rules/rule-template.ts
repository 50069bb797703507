import { signatureStart } from '@sealwax/shared/edit/signature';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import { insertTemplate } from '../templates/insert';
import { findTemplate } from '../templates/store';
import { showToast } from '../ui/toasts.svelte';

/** Text that is there already is the user's, so then the template is only offered. */
export async function useRuleTemplate(session: Session, id: string): Promise<void> {
  const template = await findTemplate(id);
  if (!template || !session.isOpen) return;
  const text = session.view.state.doc.toString();
  const isEmpty = text.slice(0, signatureStart(text, settings())).trim() === '';
  const run = (): Promise<boolean> => insertTemplate(session, template);
  if (isEmpty && !session.sending) await run();
  else
    showToast({
      message: `The template “${template.name}” was left out, to keep your text as it is.`,
      action: { title: 'Insert', run },
    });
}
