import { StateEffect } from '@codemirror/state';
import { keymap, runScopeHandlers } from '@codemirror/view';
import type { Session } from '../compose/session.svelte';
import { COMMANDS } from './registry';

const SCOPE = 'composer';
const bound = new WeakSet<Session>();

/** Runs the command that the key names, from the editor or any field of the sheet. */
export function handleShortcut(event: KeyboardEvent, session: Session): void {
  if (!bound.has(session)) {
    bound.add(session);
    const bindings = COMMANDS.map((command) => ({
      key: command.keys?.standard,
      scope: SCOPE,
      run(): boolean {
        if (command.when?.(session) === false) return false;
        command.run(session);
        return true;
      },
    }));
    session.view.dispatch({ effects: StateEffect.appendConfig.of(keymap.of(bindings)) });
  }
  if (!event.isComposing && runScopeHandlers(session.view, event, SCOPE)) event.preventDefault();
}
