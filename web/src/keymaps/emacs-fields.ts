import { killed, rememberKill } from './kill-ring';

function replace(field: HTMLInputElement, from: number, to: number, text: string): void {
  field.setRangeText(text, from, to, 'end');
  field.dispatchEvent(new InputEvent('input', { bubbles: true }));
}

/** Emacs' editing keys in a one-line field, where the browser would give them other meanings. */
export function fieldKeys(field: HTMLInputElement): Record<string, () => void> {
  const { selectionStart: from, selectionEnd: to, value } = field;
  if (from === null || to === null || field.readOnly) return {};
  const moveTo = (caret: number): void => field.setSelectionRange(caret, caret);
  const next = to + (Array.from(value.slice(to, to + 2))[0]?.length ?? 0);
  const previous = from - (Array.from(value.slice(0, from)).at(-1)?.length ?? 0);
  return {
    'C-a': () => moveTo(0),
    'C-e': () => moveTo(value.length),
    'C-f': () => moveTo(next),
    'C-b': () => moveTo(previous),
    'C-d': () => replace(field, to, next, ''),
    'C-k'() {
      if (from === value.length) return;
      rememberKill(value.slice(from));
      replace(field, from, value.length, '');
    },
    'C-y': () => replace(field, from, to, killed(0).replaceAll('\n', ' ')),
  };
}
