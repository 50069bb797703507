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
const MOST_SHOWN = 3;

let shown = $state.raw<readonly Toast[]>([]);

export function shownToasts(): readonly Toast[] {
  return shown;
}

export function dismissToast(toast: Toast): void {
  shown = shown.filter((other) => other !== toast);
}

/** An error stays until it is dismissed, and a timed toast for its time. Others give way to the next. */
export function showToast(toast: Toast): void {
  const staying = shown.filter(
    ({ tone, milliseconds, message }) =>
      milliseconds !== undefined || (tone === 'error' && message !== toast.message),
  );
  shown = [...staying, toast].slice(-MOST_SHOWN);
  if (toast.tone !== 'error' && !toast.wait)
    setTimeout(() => dismissToast(toast), toast.milliseconds ?? SHOWN_MILLISECONDS);
}

export function errorMessage(error: unknown): string {
  if (error instanceof DOMException && error.name in STORAGE_FAILURES) return storageFailure(error);
  return error instanceof Error ? error.message || error.name : String(error);
}

export function showError(error: unknown): void {
  showToast({ message: errorMessage(error), tone: 'error' });
}
