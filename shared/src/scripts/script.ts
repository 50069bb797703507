export interface Script {
  readonly id: string;
  readonly name: string;
  readonly source: string;
  readonly enabled: boolean;
  /** Scripts run from the lowest to the highest, each on what the one before left. */
  readonly position: number;
}

/** The functions that a script may define, in the order in which a message meets them. */
export const HOOKS = ['replyRecipients', 'setUp', 'beforeSending', 'afterSending'] as const;
export type Hook = (typeof HOOKS)[number];

export const SCRIPT_LIMITS = { seconds: 2, megabytes: 64, sourceLength: 200_000 } as const;

export type ScriptCall =
  | {
      readonly kind: 'hook';
      readonly hook: Hook;
      readonly draft: object;
      readonly original?: object;
    }
  | { readonly kind: 'command'; readonly name: string; readonly args: readonly string[] }
  | { readonly kind: 'list' };

/** `json` comes from the script, and is not to be trusted. */
export type ScriptRun =
  | { readonly kind: 'finished'; readonly json: string }
  | { readonly kind: 'failed'; readonly reason: string; readonly line?: number };

export const TOO_SLOW = `It ran for more than ${SCRIPT_LIMITS.seconds} seconds and was stopped.`;
