export type StandardKind = 'new' | 'reply' | 'forward' | 'follow-up';

export interface Template {
  readonly id: string;
  readonly name: string;
  readonly source: string;
  /** Set on the template that starts every message of that kind. */
  readonly standardFor?: StandardKind;
}

/** A forward carries its original before any template runs, so it needs none. */
export const STANDARD_SOURCES: Readonly<Record<StandardKind, string>> = {
  new: '',
  reply: '$citation',
  forward: '',
  'follow-up': '$citation',
};
