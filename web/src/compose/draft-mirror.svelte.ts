import type { EditorState } from '@codemirror/state';
import type { Draft } from '@sealwax/shared/draft/draft';
import { frameField, joinDraft } from '../editor/frame';

/** Up to this many characters, a pass over all of the text is cheap enough for every key. */
export const SHORT_TEXT = 50_000;
const PAUSE_MILLISECONDS = 600;

/**
 * The editor's state as a Draft. `current` is never stale. But a long text is joined only when it
 * is asked for, and what shows it hears of typing only at a pause.
 */
export class DraftMirror {
  #latest: Draft | (() => Draft);
  #revision = $state.raw({});
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(draft: Draft) {
    this.#latest = draft;
  }

  get current(): Draft {
    void this.#revision;
    if (typeof this.#latest === 'function') this.#latest = this.#latest();
    return this.#latest;
  }

  follow(state: EditorState, isTyping: boolean): void {
    this.#latest = () => joinDraft(state.field(frameField), state.doc.toString());
    const announce = (): void => void (this.#revision = {});
    clearTimeout(this.#timer);
    if (isTyping && state.doc.length > SHORT_TEXT)
      this.#timer = setTimeout(announce, PAUSE_MILLISECONDS);
    else announce();
  }
}
