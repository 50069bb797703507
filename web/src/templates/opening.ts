import type { Template } from '@sealwax/shared/template/template';
import type { Session } from '../compose/session.svelte';

/** How a draft was started, so that another template can take the place of the first. */
export interface Opening {
  readonly template?: Template;
  /** The text before the template wrote any. */
  readonly bareText: string;
  readonly selectedText?: string;
}

export const openings = new WeakMap<Session, Opening>();
