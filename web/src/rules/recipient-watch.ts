import { EditorView } from '@codemirror/view';
import type { Draft } from '@sealwax/shared/draft/draft';
import { applyMatchingRules } from '@sealwax/shared/rules/apply';
import { matchingRules } from '@sealwax/shared/rules/match';
import { fieldId } from '../compose/field-names';
import type { Session } from '../compose/session.svelte';
import { frameField } from '../editor/frame';
import { showError, showToast } from '../ui/toasts.svelte';
import { ruleContext } from './run-rules';
import { enabledRules } from './store';

const WATCHED_FIELDS = ['To', 'Cc', 'Bcc', 'Newsgroups'].map(fieldId);
/** Pressing Send also ends a recipient. A change this recent has not been seen. */
const UNSEEN_MILLISECONDS = 1000;

interface Watch {
  /** Ids of the rules that have had their turn, so that what the user undoes stays undone. */
  readonly spent: Set<string>;
  queue: Promise<void>;
  checked: Draft['headers'];
  actedAt: number;
}

const watches = new WeakMap<Session, Watch>();

/** `ana@example.org` may be on its way to `ana@example.org.uk`. */
function isTyping({ source }: Session): boolean {
  const field = document.activeElement;
  if (source?.view.hasFocus) return true;
  return (
    field instanceof HTMLInputElement && WATCHED_FIELDS.includes(field.id) && field.value !== ''
  );
}

async function act(session: Session, state: Watch, atOnce: boolean): Promise<void> {
  const rules = (await enabledRules()).filter(({ id }) => !state.spent.has(id));
  if (rules.length === 0) return;
  const context = await ruleContext();
  if (!session.isOpen || (!atOnce && (session.sending || isTyping(session)))) return;
  state.checked = session.draft.headers;
  const { draft, notes, acted, templateId } = applyMatchingRules(rules, session.draft, context);
  if (acted.length === 0) return;
  for (const { id } of acted) state.spent.add(id);
  state.actedAt = Date.now();
  session.apply({ draft });
  session.notes = [...new Set([...session.notes, ...notes])];
  if (templateId) await (await import('./rule-template')).useRuleTemplate(session, templateId);
}

function enqueue(session: Session, state: Watch, atOnce = false): Promise<void> {
  state.queue = state.queue.then(() => act(session, state, atOnce)).catch(showError);
  return state.queue;
}

export function watch(session: Session): void {
  if (watches.has(session) || !session.isOpen) return;
  const opened = session.draft;
  const spent = new Set<string>();
  // The recipients that a draft opens with met the rules when it was set up or last written.
  const queue = enabledRules().then((rules) => {
    for (const { id } of matchingRules(rules, opened)) spent.add(id);
  });
  const state: Watch = { spent, queue, checked: opened.headers, actedAt: 0 };
  watches.set(session, state);

  const listening = new AbortController();
  const check = (): void => {
    if (!session.isOpen) listening.abort();
    else if (session.frame.headers !== state.checked) void enqueue(session, state);
  };
  // Turning typed text into a chip does not change the draft.
  for (const type of ['keyup', 'focusout', 'click'])
    document.addEventListener(type, check, { signal: listening.signal });
  session.addons.set(
    'rules',
    EditorView.updateListener.of((update) => {
      if (update.state.field(frameField, false) !== update.startState.field(frameField, false))
        queueMicrotask(check);
    }),
  );
  check();
}

/** Lets any rule that is due act, and holds the message back if one has only just done so. */
export async function rulesWereSeen(session: Session): Promise<boolean> {
  watch(session);
  const state = watches.get(session);
  if (!state) return true;
  const asked = Date.now();
  await enqueue(session, state, true);
  if (state.actedAt < asked - UNSEEN_MILLISECONDS) return true;
  state.actedAt = 0;
  showToast({ message: 'A rule has just changed this message. Look it over, then try again.' });
  return false;
}
