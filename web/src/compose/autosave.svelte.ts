import type { Draft } from '@sealwax/shared/draft/draft';
import { needsSealing, saveDraft } from '../storage/drafts';
import { storageFailure } from '../storage/failure';

/** Up to this many characters, every change is written at once. */
const SHORT_BODY = 50_000;
const DELAY_MILLISECONDS = 300;
const RETRY_MILLISECONDS = 5000;

/** Keeps one draft in the database, with the files attached to it. */
export class Autosave {
  state = $state<'unchanged' | 'saving' | 'saved' | 'failed'>('unchanged');
  failure = $state('');

  readonly #id: string;
  #unsaved: Draft | undefined;
  readonly #newFiles = new Map<string, Blob>();
  #latestWrite: Promise<void> = Promise.resolve();
  #sealing = false;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(id: string) {
    this.#id = id;
  }

  addFile(fileId: string, content: Blob): void {
    this.#newFiles.set(fileId, content);
  }

  /** A file that storage has not taken yet, which can be sent all the same. */
  unsavedFile(fileId: string): Blob | undefined {
    return this.#newFiles.get(fileId);
  }

  schedule(draft: Draft): void {
    this.#unsaved = draft;
    if (this.state !== 'failed') this.state = 'saving';
    const cheap = draft.body.length < SHORT_BODY && this.#newFiles.size === 0 && !this.#sealing;
    if (cheap) void this.flush();
    else this.#timer ??= setTimeout(() => this.flush(), DELAY_MILLISECONDS);
  }

  /** Gives up on what could not be stored, so that a draft that has gone never comes back. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#unsaved = undefined;
  }

  /** Resolves once every change so far is stored, or `state` says that it failed. */
  flush(): Promise<void> {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // A write that seals is slow to start, and a later one must not overtake it.
    if (this.#sealing) return this.#latestWrite.then(() => this.flush());
    if (this.#unsaved) this.#latestWrite = this.#write(this.#unsaved);
    return this.#latestWrite;
  }

  async #write(draft: Draft): Promise<void> {
    this.#unsaved = undefined;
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
      this.#unsaved ??= draft;
      this.#timer ??= setTimeout(() => this.flush(), RETRY_MILLISECONDS);
    }
    if (sealing) this.#sealing = false;
  }
}
