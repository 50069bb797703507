import type { Draft } from '@sealwax/shared/draft/draft';
import { needsSealing, saveDraft } from '../storage/drafts';
import { storageFailure } from '../storage/failure';

const DELAY_MILLISECONDS = 300;
const LONG_TEXT_DELAY_MILLISECONDS = 1000;
const RETRY_MILLISECONDS = 5000;

/** Keeps one draft in the database, with the files attached to it. */
export class Autosave {
  state = $state<'unchanged' | 'saving' | 'saved' | 'failed'>('unchanged');
  failure = $state('');

  readonly #id: string;
  readonly #draft: () => Draft;
  #unsaved = false;
  #stopped = false;
  readonly #newFiles = new Map<string, Blob>();
  #latestWrite: Promise<void> = Promise.resolve();
  #sealing = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(id: string, draft: () => Draft) {
    this.#id = id;
    this.#draft = draft;
  }

  /** Whether leaving the page now would lose a change. A plain write ends without the page. */
  get needsPage(): boolean {
    return this.state === 'failed' || this.#sealing;
  }

  addFile(fileId: string, content: Blob): void {
    this.#newFiles.set(fileId, content);
  }

  /** A file that storage has not taken yet, which can be sent all the same. */
  unsavedFile(fileId: string): Blob | undefined {
    return this.#newFiles.get(fileId);
  }

  /** A change is written at once where that is cheap. */
  schedule(isLongText = false): void {
    this.#unsaved = true;
    if (this.state !== 'failed') this.state = 'saving';
    const cheap = !isLongText && this.#newFiles.size === 0 && !this.#sealing;
    const delay = isLongText ? LONG_TEXT_DELAY_MILLISECONDS : DELAY_MILLISECONDS;
    if (cheap) void this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), delay);
  }

  /** Gives up on what could not be stored, so that a draft that has gone never comes back. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#stopped = true;
  }

  /** Resolves once every change so far is stored, or `state` says that it failed. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // A write that seals is slow to start, and a later one must not overtake it.
    if (this.#sealing) return this.#latestWrite.then(() => this.flush());
    if (this.#unsaved && !this.#stopped) this.#latestWrite = this.#write(this.#draft());
    return this.#latestWrite;
  }

  async #write(draft: Draft): Promise<void> {
    this.#unsaved = false;
    const sealing = needsSealing(draft);
    this.#sealing = sealing;
    const files = new Map(this.#newFiles);
    try {
      await saveDraft({ id: this.#id, draft, savedAt: Date.now(), inProgress: true }, files);
      for (const fileId of files.keys()) this.#newFiles.delete(fileId);
      if (!this.#unsaved) this.state = 'saved';
    } catch (error) {
      this.state = 'failed';
      this.failure = storageFailure(error);
      this.#unsaved = true;
      this.#timer ??= setTimeout(() => this.flush(), RETRY_MILLISECONDS);
    }
    if (sealing) this.#sealing = false;
  }
}
