import type { CommandInfo } from '@sealwax/shared/commands/command';
import type { Session } from '../compose/session.svelte';

/** A command as the app runs it. */
export interface Command extends CommandInfo {
  when?(session: Session): boolean;
  run(session: Session): unknown;
}
