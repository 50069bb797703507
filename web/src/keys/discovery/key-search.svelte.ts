import { failed } from '@sealwax/shared/security/discovery/answer';
import { lookUp, type LookupResult } from '@sealwax/shared/security/discovery/look-up';
import type { LookupSource } from '@sealwax/shared/security/discovery/sources';
import { errorMessage } from '../../ui/toasts.svelte';
import { readKeys } from './take-key';
import { workerFetcher } from './worker-fetcher';

/** The look-up for one address. Each source's result shows as soon as it is there. */
export class KeySearch {
  results = $state.raw<Partial<Record<LookupSource['name'], LookupResult | 'asking'>>>({});
  #running = new AbortController();

  start(sources: readonly LookupSource[], address: string): void {
    this.clear();
    const { signal } = this.#running;
    this.results = Object.fromEntries(sources.map(({ name }) => [name, 'asking']));
    for (const source of sources) {
      void lookUp(source, address, { fetcher: workerFetcher(signal), readKeys })
        .catch((error: unknown) => failed(errorMessage(error)))
        .then((result) => {
          if (!signal.aborted) this.results = { ...this.results, [source.name]: result };
        });
    }
  }

  clear(): void {
    this.#running.abort();
    this.#running = new AbortController();
    this.results = {};
  }
}
