import type { CommandContext, EditCommand } from '@sealwax/shared/commands/command';
import { tick } from 'svelte';
import { focusSelection } from '../compose/focus';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import { environment } from '../worker/environment';
import type { Command } from './command';

export function contextOf(session: Session): CommandContext {
  return {
    ...environment,
    settings: settings(),
    identities: session.identities,
    original: session.answers?.original,
  };
}

async function runEdit(command: EditCommand, session: Session): Promise<void> {
  const before = session.editState();
  const argument = command.parameter
    ? await (await import('./ask-argument')).askArgument(command, command.parameter, session)
    : '';
  if (argument === undefined) return;
  const after = await command.run(before, contextOf(session), argument);
  // Applying a result made from an older draft would drop what was typed meanwhile.
  if (session.draft !== before.draft) return;
  session.apply(after);
  await tick();
  focusSelection(session, after);
}

/** Runs a pure command on the open draft, as one undo step. */
export function forSession(command: EditCommand): Command {
  return {
    ...command,
    when: (session) => command.when?.(session.editState(), contextOf(session)) ?? true,
    run: (session) => session.track(runEdit(command, session)),
  };
}
