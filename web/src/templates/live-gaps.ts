import { isolateHistory } from '@codemirror/commands';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  type DecorationSet,
  type PluginValue,
} from '@codemirror/view';
import { bodyOffset } from '@sealwax/shared/draft/text-form';
import { fillGaps } from '@sealwax/shared/template/fill-gaps';
import { gapsIn } from '@sealwax/shared/template/gaps';
import { fieldId } from '../compose/field-names';
import type { Session } from '../compose/session.svelte';
import { visibleLines } from '../editor/colours-lines';
import { decorateVisible } from '../editor/colours-visible';
import { frameEffects, frameField } from '../editor/frame';

const gapMark = Decoration.mark({ class: 'cm-gap' });
const filledMark = Decoration.mark({ class: 'cm-gap-filled' });
const showFilled = StateEffect.define<DecorationSet>();

const gapMarks = decorateVisible((view) => {
  // Whether a mark is a gap depends on all the text above it, but few screens show one.
  const hasMark = [...visibleLines(view)].some(({ text }) => text.includes('⟦'));
  const gaps = hasMark ? gapsIn(view.state.doc.toString()) : [];
  return Decoration.set(gaps.map(({ from, to }) => gapMark.range(from, to)));
});

/** What has just been filled in stands out until the text next changes. */
const filledMarks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, docChanged }) =>
    effects.find((effect) => effect.is(showFilled))?.value ??
    (docChanged ? Decoration.none : marks),
  provide: (field) => EditorView.decorations.from(field),
});

// Shadows, since the browser copies a background into an inline style when a mark is typed over.
const theme = EditorView.theme({
  '.cm-gap': {
    borderRadius: '3px',
    boxShadow: 'inset 0 0 0 1em var(--warning-wash)',
    color: 'var(--warning-ink)',
  },
  '.cm-gap-filled': { borderRadius: '3px', boxShadow: 'inset 0 0 0 1em var(--success-wash)' },
});

/** A recipient field is empty again once its address is committed. */
function isTypingHeader({ source, draft }: Session): boolean {
  if (source?.view.hasFocus) return source.view.state.selection.main.head < bodyOffset(draft);
  const field = document.activeElement;
  return (
    field instanceof HTMLInputElement && field.id.startsWith(fieldId('')) && field.value !== ''
  );
}

function fill(session: Session): void {
  const { view, frame } = session;
  const { headers, changes: edits } = fillGaps(session.draft);
  const changes = view.state.changes(edits);
  const effects = frameEffects(frame, { ...frame, headers });
  if (changes.empty && effects.length === 0) return;
  const filled: ReturnType<Decoration['range']>[] = [];
  changes.iterChangedRanges((_from, _to, from, to) => {
    if (from < to) filled.push(filledMark.range(from, to));
  });
  view.dispatch({
    changes,
    effects: [...effects, showFilled.of(Decoration.set(filled))],
    annotations: isolateHistory.of('full'),
  });
  session.source?.follow();
}

/** Acts once for each state of the headers, so that a filling that is undone stays undone. */
function watchHeaders(session: Session): PluginValue {
  const listening = new AbortController();
  let checked = session.frame.headers;
  const check = (): void => {
    if (!session.isOpen || session.sending || session.frame.headers === checked) return;
    if (isTypingHeader(session)) return;
    fill(session);
    checked = session.frame.headers;
  };
  // Focus can be lost in the middle of an update, when the editor takes no other.
  const checkSoon = (): void => queueMicrotask(check);
  // Turning typed text into a chip does not change the draft.
  for (const type of ['keyup', 'focusout', 'click'])
    document.addEventListener(type, checkSoon, { signal: listening.signal });
  return {
    update({ state, startState, transactions }) {
      const { headers } = state.field(frameField);
      if (transactions.some((each) => each.isUserEvent('undo'))) checked = headers;
      else if (headers !== startState.field(frameField).headers) checkSoon();
    },
    destroy: () => listening.abort(),
  };
}

/** Shows a template's gaps, fills each when its value becomes known, and keeps that up to date. */
export function liveGaps(session: Session): Extension {
  const watcher = ViewPlugin.define((view) => (view === session.view ? watchHeaders(session) : {}));
  return [gapMarks, filledMarks, theme, watcher];
}
