import type { Header } from '../draft/draft';
import type { SecurityMethod, SecurityMode } from '../security/protector';

export type Condition =
  | { readonly kind: 'recipient' | 'newsgroup'; readonly pattern: string }
  | { readonly kind: 'header'; readonly name: string; readonly pattern: string };

export interface Rule {
  readonly id: string;
  readonly name: string;
  readonly enabled: boolean;
  /** Rules act from the lowest to the highest, so a later one has the last word. */
  readonly position: number;
  readonly condition: Condition;
  readonly identityId?: string;
  readonly headers: readonly Header[];
  readonly templateId?: string;
  /** A BCP 47 tag. */
  readonly language?: string;
  readonly securityMode?: SecurityMode;
  readonly securityMethod?: SecurityMethod;
}
