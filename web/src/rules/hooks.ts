import type { Draft } from '@sealwax/shared/draft/draft';
import type { Original } from '@sealwax/shared/read/original';
import type { RuleOutcome } from '@sealwax/shared/rules/apply';
import type { Hook } from '@sealwax/shared/scripts/script';
import type { Session } from '../compose/session.svelte';
import { afterFirstFrame } from '../shell/first-frame';
import { showError } from '../ui/toasts.svelte';
import { enabledRules, scriptsMentioning } from './store';

/** For a draft that already holds its sender's signature and headers, which a rule may swap. */
export async function applyRules(draft: Draft, original?: Original): Promise<RuleOutcome> {
  const rules = await enabledRules();
  if (rules.length === 0) return { draft, notes: [] };
  return (await import('./run-rules')).runRules(rules, draft, original);
}

/** Never fails: a script's error is shown, and the draft goes on without its changes. */
async function runScripts(hook: Hook, draft: Draft, original?: Original): Promise<Draft> {
  const scripts = await scriptsMentioning(hook);
  if (scripts.length === 0) return draft;
  try {
    return await (await import('./run-scripts')).runEach(scripts, hook, draft, original);
  } catch (error) {
    showError(error);
    return draft;
  }
}

export function runSetUpScripts(draft: Draft, original?: Original): Promise<Draft> {
  return runScripts('setUp', draft, original);
}

export function chooseReplyRecipients(draft: Draft, original: Original): Promise<Draft> {
  return runScripts('replyRecipients', draft, original);
}

/** A template's `cmd:`. Undefined if no script has that command; a MailError if it fails. */
export async function runScriptCommand(
  name: string,
  args: readonly string[],
): Promise<string | undefined> {
  const scripts = await scriptsMentioning('commands');
  if (scripts.length === 0) return undefined;
  return (await import('./run-scripts')).runFirstCommand(scripts, name, args);
}

/** Lets rules act on recipients as they are entered, until the session closes. */
export function watchRecipients(session: Session): void {
  afterFirstFrame(() => import('./recipient-watch')).then(({ watch }) => watch(session), showError);
}

/** False if the message must not go yet; the user has been told why. */
export async function beforeSending(session: Session): Promise<boolean> {
  const [rules, scripts] = await Promise.all([enabledRules(), scriptsMentioning('beforeSending')]);
  if (rules.length > 0 && !(await (await import('./recipient-watch')).rulesWereSeen(session)))
    return false;
  return scripts.length === 0 || (await import('./before-sending')).passesScripts(session, scripts);
}

export async function afterSending(draft: Draft): Promise<void> {
  await runScripts('afterSending', draft);
}
