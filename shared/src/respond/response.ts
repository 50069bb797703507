import type { Draft } from '../draft/draft';
import type { Environment } from '../environment';
import type { Identity } from '../identity/identity';
import type { Original } from '../read/original';
import type { Settings } from '../settings/schema';

export interface Question {
  readonly title: string;
  readonly message: string;
  /** The answers' labels; each says what it does. */
  readonly yes: string;
  readonly no: string;
}

export interface ResponseContext extends Environment {
  readonly settings: Settings;
  /** The default comes first. Empty on first use, when From is left for the user to fill in. */
  readonly identities: readonly Identity[];
  ask(question: Question): Promise<boolean>;
  /** Reads a message that the original encloses, with the user's keys. */
  readonly read?: (bytes: Uint8Array) => Promise<Original>;
}

export interface Response {
  /** A reply's body holds no quotation yet: citing is a step of its own. */
  readonly draft: Draft;
  /** The content of each of the draft's files, by id. */
  readonly contents: ReadonlyMap<string, Uint8Array>;
  /** Sentences to show beside the draft, such as why a header redirected the reply. */
  readonly notes: readonly string[];
}
