import type { EditState } from '@sealwax/shared/commands/command';
import { editProse } from '@sealwax/shared/edit/prose';
import { signatureStart } from '@sealwax/shared/edit/signature';
import type { Original } from '@sealwax/shared/read/original';
import { citationSteps } from '@sealwax/shared/respond/cite';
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
import { insertTemplate, type Placement } from './insert';
import { openings, type Opening } from './opening';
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

/** The draft as it would be had no template started it, with the caret where one would write. */
function withoutOpening(
  state: EditState,
  { template, bareText, selectedText }: Opening,
  repliedTo?: Original,
): EditState {
  const bare = editProse(state, () => ({ text: bareText, anchor: 0, head: 0 }));
  if (!repliedTo || !template || !quotes(template)) return bare;
  return citationSteps(bare, repliedTo, settings(), selectedText).at(-1) ?? bare;
}

function placementOf(session: Session, template: Template): Placement {
  const { answers } = session;
  const opening = openings.get(session);
  const isReply = answers !== undefined && isReplyKind(responseKindOf(session));
  if (!answers || (isReply && quotes(template)))
    return { place: selectAboveSignature, selectedText: opening?.selectedText };
  if (!opening?.template) return {};
  return {
    place: (state) => withoutOpening(state, opening, isReply ? answers.original : undefined),
  };
}

/**
 * For a draft whose text is not yet the user's. The template takes the standard one's place, but a
 * reply keeps its quotation unless the template brings its own.
 */
export async function startFrom(session: Session, template: Template): Promise<void> {
  session.field = undefined;
  if (!(await insertTemplate(session, template, placementOf(session, template)))) return;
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
