import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeaders } from '@sealwax/shared/draft/headers';
import type { Script } from '@sealwax/shared/scripts/script';
import { changesBetween } from '@sealwax/shared/scripts/script-draft';
import type { Session } from '../compose/session.svelte';
import { ask } from '../ui/ask';
import { errorMessage, showError } from '../ui/toasts.svelte';
import { waitFor } from '../ui/wait.svelte';
import { runOne } from './run-scripts';

const ADDRESSING = /^(?:(?:resent-)?(?:from|to|b?cc)|newsgroups)$/i;

/** The scripts that have had their turn on a state of a draft: what Preview showed is what is sent. */
const passed = new WeakMap<Draft, ReadonlySet<string>>();

async function passesScript(session: Session, script: Script, done: Set<string>): Promise<boolean> {
  const before = session.draft;
  const running = runOne(script, 'beforeSending', before, session.answers?.original);
  const result = await waitFor(`Running “${script.name}”`, running.catch(errorMessage));
  if (result === undefined || !session.isOpen || session.draft !== before) return false;
  if (typeof result === 'string') {
    const question = { title: 'A script failed', message: `${result} It changed nothing.` };
    const goesOn = await ask({ ...question, yes: 'Go on without it', no: 'Keep editing' });
    if (goesOn) done.add(script.source);
    return goesOn;
  }
  if (result.refusal !== undefined) {
    showError(`The script “${script.name}” stopped this message. ${result.refusal}`);
    return false;
  }

  done.add(script.source);
  const changes = changesBetween(before, result.draft);
  if (changes.length === 0) return true;
  session.apply({ draft: result.draft });
  const note = `The script “${script.name}” changed ${changes.join(', ')}.`;
  session.notes = [...new Set([...session.notes, note])];
  const addressing = changes
    .filter((name) => ADDRESSING.test(name))
    .map(
      (name) => `${name} is now ${getHeaders(result.draft.headers, name).join(', ') || 'empty'}.`,
    );
  if (addressing.length === 0) return true;
  const message = `${note} ${addressing.join(' ')}`;
  return ask({
    title: 'A script changed the addresses',
    message,
    yes: 'Go on',
    no: 'Keep editing',
  });
}

export async function passesScripts(
  session: Session,
  scripts: readonly Script[],
): Promise<boolean> {
  await session.settle();
  if (session.sourceFault) return false;
  const done = new Set(passed.get(session.draft));
  for (const script of scripts) {
    if (done.has(script.source)) continue;
    const before = session.draft;
    const passes = await passesScript(session, script, done);
    if (session.draft === before || done.has(script.source)) passed.set(session.draft, done);
    if (!passes) return false;
  }
  return true;
}
