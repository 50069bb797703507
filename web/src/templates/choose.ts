import type { EditState } from '@sealwax/shared/commands/command';
import { editProse } from '@sealwax/shared/edit/prose';
import { signatureStart } from '@sealwax/shared/edit/signature';
import { keyOf } from '@sealwax/shared/template/nodes';
import { parseTemplate } from '@sealwax/shared/template/parse';
import type { Template } from '@sealwax/shared/template/template';
import { focusFirstEmptyField } from '../compose/focus';
import type { Session } from '../compose/session.svelte';
import { isReplyKind, responseKindOf } from '../original/response-kind';
import { settings } from '../settings/settings.svelte';
import { goTo } from '../shell/router.svelte';
import { labelled } from '../team/held';
import { chooseOne } from '../ui/ask-for';
import { showToast } from '../ui/toasts.svelte';
import { insertTemplate } from './insert';
import { listTemplates } from './store';

export function summaryOf(template: Template): string {
  return labelled(template, template.source.slice(0, 200).trim().replace(/\s+/g, ' ') || 'Empty');
}

function quotes({ source }: Template): boolean {
  return parseTemplate(source).nodes.some(
    (node) => node.kind === 'variable' && /^(?:citation|quote|text)$/.test(keyOf(node)),
  );
}

function selectAboveSignature(state: EditState): EditState {
  return editProse(state, ({ text }) => {
    const start = signatureStart(text, settings());
    return { text, anchor: 0, head: start < text.length ? Math.max(start - 1, 0) : start };
  });
}

/**
 * For a draft whose text is not yet the user's. The template takes the standard one's place, but a
 * reply keeps its quotation unless the template brings its own.
 */
export async function startFrom(session: Session, template: Template): Promise<void> {
  const replaces = session.answers
    ? isReplyKind(responseKindOf(session)) && quotes(template)
    : true;
  session.field = undefined;
  const place = replaces ? selectAboveSignature : undefined;
  if (!(await insertTemplate(session, template, { place }))) return;
  session.activeView.dispatch({ scrollIntoView: true });
  if (session.source) session.source.view.focus();
  else focusFirstEmptyField(session);
}

export async function chooseTemplate(
  session: Session,
  isFresh = session.isUntouched,
): Promise<void> {
  const choices = (await listTemplates()).map((template) => ({
    title: template.name,
    detail: summaryOf(template),
    template,
  }));
  if (choices.length === 0) {
    const action = { title: 'Make one', run: () => goTo('templates') };
    return showToast({ message: 'You have no templates yet.', action });
  }
  const choice = await chooseOne('Insert a template', choices, '');
  if (!choice) return;
  if (isFresh) return startFrom(session, choice.template);
  if (!(await insertTemplate(session, choice.template))) return;
  session.activeView.focus();
  session.activeView.dispatch({ scrollIntoView: true });
}
