/** What a page may ask of the service worker. */
export type WorkerRequest = 'take-over' | 'tidy';

interface WorkerEvents {
  install: object;
  activate: object;
  fetch: { request: Request; respondWith(response: Promise<Response>): void };
  message: { data: WorkerRequest };
  sync: { tag: string };
}

/** The part of ServiceWorkerGlobalScope in use: TypeScript's own library for it clashes with DOM's. */
export interface WorkerScope {
  readonly registration: ServiceWorkerRegistration;
  readonly clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<readonly { url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener<Type extends keyof WorkerEvents>(
    type: Type,
    listener: (event: WorkerEvents[Type] & { waitUntil(work: Promise<unknown>): void }) => void,
  ): void;
}
