import type { Draft } from '../draft/draft';
import type { Settings } from '../settings/schema';

/** UTF-16 offsets into the draft's text form. `head` is the caret. */
export interface Selection {
  readonly anchor: number;
  readonly head: number;
}

export interface EditState {
  readonly draft: Draft;
  readonly selection: Selection;
}

export interface CommandContext {
  readonly settings: Settings;
}

/** What menus, the palette, keymaps and the docs know of any command. */
export interface CommandInfo {
  /** Stable and kebab-case. */
  readonly name: string;
  readonly title: string;
  readonly group: string;
  /** In CodeMirror's notation, such as `Mod-Enter`. */
  readonly keys?: { readonly standard?: string };
}

/** A pure change to a draft. It refuses by throwing a MailError. */
export interface EditCommand extends CommandInfo {
  when?(state: EditState, context: CommandContext): boolean;
  run(state: EditState, context: CommandContext): EditState | Promise<EditState>;
}
