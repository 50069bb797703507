import type { Draft } from '../draft/draft';
import type { Environment } from '../environment';
import type { Identity } from '../identity/identity';
import type { Original } from '../read/original';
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

export interface CommandContext extends Environment {
  readonly settings: Settings;
  /** The default comes first. */
  readonly identities: readonly Identity[];
  /** The message that the draft answers. */
  readonly original?: Original;
}

export const COMMAND_GROUPS = [
  'Message',
  'Draft',
  'Addresses',
  'Headers',
  'Quoting',
  'Text',
  'Formatting',
  'Insert',
  'Go to',
  'View',
] as const;

/** What menus, the palette, keymaps and the docs know of any command. */
export interface CommandInfo {
  /** Stable and kebab-case. */
  readonly name: string;
  /** In words that someone who has never seen Emacs would search for. */
  readonly title: string;
  readonly group: (typeof COMMAND_GROUPS)[number];
  readonly keys?: {
    /** In CodeMirror's notation, such as `Mod-Enter`. */
    readonly standard?: string;
    /** In Emacs' notation, such as `C-c C-f C-t`. */
    readonly emacs?: string;
  };
  /** A word or two. A command that has it is on the toolbar for selected text. */
  readonly toolbar?: string;
  /** What it works on in the text, if it cannot do without. */
  readonly needs?: 'caret' | 'selection';
}

/** The one text that a command needs from the user, and where the app gets it. */
export type Parameter =
  | {
      readonly kind: 'text';
      readonly label: string;
      readonly suggestions?: readonly string[];
      initial?(state: EditState): string;
    }
  | { readonly kind: 'file' | 'clipboard' | 'other-draft' };

/** A pure change to a draft. It refuses by throwing a MailError. */
export interface EditCommand extends CommandInfo {
  readonly parameter?: Parameter;
  when?(state: EditState, context: CommandContext): boolean;
  /** `argument` is empty for a command with no parameter. */
  run(state: EditState, context: CommandContext, argument: string): EditState | Promise<EditState>;
}
