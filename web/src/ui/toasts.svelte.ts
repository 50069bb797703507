import { STORAGE_FAILURES, storageFailure } from '../storage/failure';
import type { Wait } from './wait.svelte';

export interface Toast {
  readonly message: string;
  readonly tone?: 'error';
  readonly action?: { readonly title: string; run(): unknown };
  /** Shows its progress, and stays until it is dismissed. */
  readonly wait?: Wait;
  readonly milliseconds?: number;
}

const SHOWN_MILLISECONDS = 8000;
const ERROR_MILLISECONDS = 20_000;
const MOST_SHOWN = 3;

const shownAt = new WeakMap<Toast, number>();
let shown = $state.raw<readonly Toast[]>([]);

export function shownToasts(): readonly Toast[] {
  return shown;
}

export function dismissToast(toast: Toast): void {
  shown = shown.filter((other) => other !== toast);
}

/** For when the user has moved on. `spared` keeps the errors that the move itself has just caused. */
export function dismissErrors(spared = 0): void {
  shown = shown.filter(
    (toast) => toast.tone !== 'error' || Date.now() - (shownAt.get(toast) ?? 0) < spared,
  );
}

/** An error waits for someone who is away, or is reading it. */
function expireError(toast: Toast): void {
  const isHeld = document.hidden || document.querySelector('.toast:is(:hover, :focus-within)');
  if (isHeld && shown.includes(toast)) setTimeout(expireError, ERROR_MILLISECONDS, toast);
  else dismissToast(toast);
}

/** An error, a wait and a timed toast stay for their time. Others give way to the next. */
export function showToast(toast: Toast): void {
  const staying = shown.filter(
    ({ tone, milliseconds, message, wait }) =>
      wait || milliseconds !== undefined || (tone === 'error' && message !== toast.message),
  );
  shown = [...staying, toast].slice(-MOST_SHOWN);
  shownAt.set(toast, Date.now());
  if (toast.tone === 'error') setTimeout(expireError, ERROR_MILLISECONDS, toast);
  else if (!toast.wait)
    setTimeout(() => dismissToast(toast), toast.milliseconds ?? SHOWN_MILLISECONDS);
}

export function errorMessage(error: unknown): string {
  if (error instanceof DOMException && error.name in STORAGE_FAILURES) return storageFailure(error);
  return error instanceof Error ? error.message || error.name : String(error);
}

export function showError(error: unknown): void {
  showToast({ message: errorMessage(error), tone: 'error' });
}
