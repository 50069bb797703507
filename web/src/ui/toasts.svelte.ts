export interface Toast {
  readonly message: string;
  readonly tone?: 'error';
  readonly action?: { readonly title: string; run(): unknown };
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

/** An error stays until it is dismissed; any other toast also gives way to the next. */
export function showToast(toast: Toast): void {
  const errors = shown.filter(({ tone, message }) => tone === 'error' && message !== toast.message);
  shown = [...errors, toast].slice(-MOST_SHOWN);
  if (toast.tone !== 'error') setTimeout(() => dismissToast(toast), SHOWN_MILLISECONDS);
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message || error.name : String(error);
}

export function showError(error: unknown): void {
  showToast({ message: errorMessage(error), tone: 'error' });
}
