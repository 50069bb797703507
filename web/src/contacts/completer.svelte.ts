import type { Suggestion } from '@sealwax/shared/contacts/completion';
import { showError } from '../ui/toasts.svelte';
import type { AddressBook } from './address-book';

const WHOLE_ADDRESS = /@[^@\s]+\.[^@\s]{2}/;

/** The suggestions under one recipient field. The address book loads when the field is first used. */
export class Completer {
  #book = $state.raw<AddressBook>();
  #typed = $state('');

  readonly suggestions: readonly Suggestion[] = $derived(
    (this.#typed && this.#book?.suggest(this.#typed)) || [],
  );
  /** What Enter takes. An address that is typed out in full is not swapped for a longer one. */
  active = $derived(this.suggestions.length > 0 && !WHOLE_ADDRESS.test(this.#typed) ? 0 : -1);

  async load(): Promise<void> {
    this.#book = await (await import('./address-book')).addressBook();
  }

  follow(typed: string): void {
    this.#typed = typed.trim();
    // The field may have had the caret since before the last message's recipients were learned.
    if (this.#book && this.#typed) void this.load();
  }

  move(step: number): void {
    const count = this.suggestions.length;
    this.active = (Math.max(this.active, step < 0 ? 0 : -1) + step + count) % count;
  }

  expand(name: string): string | undefined {
    try {
      return this.#book?.expand(name.trim());
    } catch (error) {
      return void showError(error);
    }
  }
}
