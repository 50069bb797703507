import type { Place } from '@sealwax/shared/checks/finding';
import type { EditState } from '@sealwax/shared/commands/command';
import { getHeader } from '@sealwax/shared/draft/headers';
import { isArticle } from '@sealwax/shared/draft/kind';
import { headerSpans } from '@sealwax/shared/draft/text-form';
import { fieldId, fixedFields } from './field-names';
import type { Session } from './session.svelte';

function focusHeader(name: string): void {
  document.getElementById(fieldId(name))?.focus();
}

/** The fields that must be filled, in the order in which the caret visits them. */
function neededFields({ draft }: Session): string[] {
  if (isArticle(draft)) return ['From', 'Newsgroups', 'Subject'];
  return fixedFields(draft).filter((name) => !/cc$/i.test(name));
}

export function focusFirstEmptyField(session: Session): void {
  // Until the early sheet is taken over, the caret is where the user put it.
  if (document.getElementById('early')) return;
  const isEmpty = (name: string): boolean => !getHeader(session.frame.headers, name);
  const needed = neededFields(session);
  // Someone who pressed Reply is about to write the answer. Send asks for a sender that is missing.
  const empty = needed.slice(needed.every(isEmpty) ? 0 : 1).find(isEmpty);
  if (empty) focusHeader(empty);
  else session.view.focus();
}

export function focusNextField(session: Session, name: string): void {
  const needed = neededFields(session);
  const next = needed.includes(name) ? needed[needed.indexOf(name) + 1] : needed.at(-1);
  if (next) focusHeader(next);
  else session.view.focus();
}

export function focusPlace(session: Session, place: Place): void {
  if (session.source) return session.source.view.focus();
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

/** Puts the keyboard where a command left the caret. */
export function focusSelection(session: Session, { draft, selection }: EditState): void {
  const { head } = selection;
  const span = headerSpans(draft.headers).find(
    ({ lineStart, valueEnd }) => lineStart <= head && head <= valueEnd,
  );
  const field = span && document.getElementById(fieldId(span.header.name));
  if (span && field instanceof HTMLInputElement) {
    field.focus();
    const caret = Math.max(head - span.valueStart, 0);
    field.setSelectionRange(caret, caret);
  } else {
    session.activeView.focus();
    session.activeView.dispatch({ scrollIntoView: true });
  }
}
