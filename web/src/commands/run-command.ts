import type { Session } from '../compose/session.svelte';
import { APP_COMMANDS } from './app-commands';

/** The app's own commands start at once, while the browser still counts the user's gesture. */
export async function runCommand(name: string, session: Session): Promise<void> {
  const command =
    APP_COMMANDS.find((other) => other.name === name) ??
    (await import('./registry')).COMMANDS.find((other) => other.name === name);
  await command?.run(session);
}
