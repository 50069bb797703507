import type { Place } from '@sealwax/shared/checks/finding';
import { getHeader } from '@sealwax/shared/draft/headers';
import type { Session } from './session.svelte';

const ORDER = ['From', 'To', 'Subject'];

function focusHeader(name: string): void {
  document.getElementById(`header-${name.toLowerCase()}`)?.focus();
}

export function focusFirstEmptyField(session: Session): void {
  const empty = ORDER.find((name) => !getHeader(session.frame.headers, name));
  if (empty && session.view.state.doc.length === 0) focusHeader(empty);
  else session.view.focus();
}

export function focusNextField(session: Session, name: string): void {
  if (name === 'Subject') session.view.focus();
  else focusHeader(name === 'From' ? 'To' : 'Subject');
}

export function focusPlace(session: Session, place: Place): void {
  if (place.kind === 'header') focusHeader(place.name);
  if (place.kind !== 'body') return;
  const { view, frame } = session;
  const anchor = Math.min(
    Math.max(place.range.from - frame.secure.length, 0),
    view.state.doc.length,
  );
  view.dispatch({ selection: { anchor }, scrollIntoView: true });
  view.focus();
}
