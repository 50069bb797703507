import type { Mailbox } from '../address/mailbox';
import type { Draft } from '../draft/draft';
import type { Range } from '../mail-error';
import type { ServerSupport } from '../protocol/status';
import type { SecurityMethod } from '../security/protector';
import type { SettingName, Settings } from '../settings/schema';

/** Where a finding is shown. A range counts from the start of the body. */
export type Place =
  | { readonly kind: 'header'; readonly name: string }
  | { readonly kind: 'body'; readonly range: Range }
  | { readonly kind: 'message' };

/** A remedy that lies outside the draft, for the app to carry out. */
export type Action = { readonly title: string } & (
  | { readonly kind: 'setting'; readonly name: SettingName }
  | { readonly kind: 'attach' }
  | { readonly kind: 'recipient-key'; readonly address: string; readonly method: SecurityMethod }
  | { readonly kind: 'own-key'; readonly sender: Mailbox; readonly method: SecurityMethod }
);

export interface Finding {
  /** The name of the check that found it. */
  readonly check: string;
  /** An error stops the send; a warning asks once. */
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly place: Place;
  /** More of the same in the body. */
  readonly alsoAt?: readonly Range[];
  /** True if it is about something not written yet, and so only matters once Send is pressed. */
  readonly atSendOnly?: boolean;
  readonly fix?: { readonly title: string; apply(draft: Draft): Draft | Promise<Draft> };
  readonly action?: Action;
}

export interface CheckContext {
  readonly settings: Settings;
  /** Null when it is not known what the server can do. */
  readonly server: ServerSupport | null;
  /** Why a word in an address field cannot be sent to, if it is one of the user's aliases. */
  aliasFault?(name: string): Promise<string | undefined>;
}

export type Check = (draft: Draft, context: CheckContext) => Finding[] | Promise<Finding[]>;
