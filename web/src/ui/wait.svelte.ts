import { openDialog } from './dialogs.svelte';
import WaitDialog from './wait-dialog.svelte';

export const UNNOTICED_MILLISECONDS = 300;

/** What a running task tells the user, and how the user stops it. */
export class Wait {
  readonly #controller = new AbortController();
  readonly signal = this.#controller.signal;
  title = $state('');
  /** From 0 to 1, where it is known. */
  fraction = $state<number>();
  cancellable = $state(true);
  readonly cancel = (): void => this.#controller.abort();
}

/** Runs the task, with a progress dialog once it takes long enough to notice. */
export async function withProgress<Result>(
  title: string,
  task: (wait: Wait) => Promise<Result>,
): Promise<Result> {
  const wait = new Wait();
  wait.title = title;
  const running = task(wait);
  const settled = Promise.allSettled([running]);
  const timer = setTimeout(() => openDialog(WaitDialog, { wait, settled }), UNNOTICED_MILLISECONDS);
  try {
    return await running;
  } finally {
    clearTimeout(timer);
  }
}

/** For work with no side effect: cancelling abandons it and gives undefined. */
export function waitFor<Result>(title: string, work: Promise<Result>): Promise<Result | undefined> {
  return withProgress(title, ({ signal }) =>
    Promise.race([
      work,
      new Promise<undefined>((resolve) =>
        signal.addEventListener('abort', () => resolve(undefined)),
      ),
    ]),
  );
}
