import { flushSync } from 'svelte';
import { fieldId } from '../compose/field-names';
import { focusFirstEmptyField } from '../compose/focus';
import { currentSession } from '../compose/open-draft.svelte';
import type { Session } from '../compose/session.svelte';
import { foreignText } from '../editor/clipboard';

function retype(session: Session, early: HTMLInputElement): void {
  const field = document.getElementById(fieldId(early.name));
  if (!(field instanceof HTMLInputElement)) return session.setHeader(early.name, early.value);
  field.focus();
  if (early.value === '') return;
  field.value = early.value;
  field.dispatchEvent(new InputEvent('input', { bubbles: true }));
  flushSync();
  field.setSelectionRange(early.selectionStart, early.selectionEnd);
}

/**
 * Moves the early sheet's text and caret into the app. It is entered as if typed, so that an
 * address that is half written can be finished.
 */
export function takeOverEarlySheet(): void {
  const session = currentSession();
  const sheet = document.getElementById('early');
  const body = sheet?.querySelector('textarea');
  if (!session || !sheet || !body) return;
  const active = document.activeElement;
  flushSync();
  sheet.remove();

  for (const field of sheet.querySelectorAll('input'))
    if (field.value !== '' && field !== active) retype(session, field);
  const insert = foreignText(body.value);
  const shift = (offset: number): number => Math.min(offset, insert.length);
  const selection = { anchor: shift(body.selectionStart), head: shift(body.selectionEnd) };
  if (insert !== '') session.view.dispatch({ changes: { from: 0, insert }, selection });
  if (active instanceof HTMLInputElement && sheet.contains(active)) retype(session, active);
  else if (active === body) session.view.focus();
  else if (!document.querySelector('dialog[open]')) focusFirstEmptyField(session);
}
