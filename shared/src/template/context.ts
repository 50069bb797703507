import type { CommandContext } from '../commands/command';
import type { DraftFile } from '../draft/draft';

export interface LibraryFile {
  readonly name: string;
  readonly type: string;
  readonly bytes: Uint8Array;
}

export interface TemplateContext extends CommandContext {
  /** Notes in the draft what was taken from its headers, for an editor that keeps it up to date. */
  readonly followsHeaders?: boolean;
  readonly library: {
    /** Undefined if there is no such file. */
    find(name: string): Promise<LibraryFile | undefined>;
    /** Undefined if the user cancels. */
    pick(suggested: string): Promise<LibraryFile | undefined>;
  };
  /** The part of the original to quote, in place of all of it. */
  readonly selectedText?: string;
  /** Undefined if the user cancels. */
  ask(label: string): Promise<string | undefined>;
  /** Shows a sentence beside the draft, such as that a file's charset was guessed. */
  note?(message: string): void;
  /** Runs a script of the user's. Undefined if none has that name. */
  runCommand?(name: string, args: readonly string[]): Promise<string | undefined>;
  /** Keeps the bytes for a file that the draft is about to get. Never called if the template fails. */
  attach(file: LibraryFile): DraftFile;
}
