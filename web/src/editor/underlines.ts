import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Range } from '@sealwax/shared/mail-error';

export const setUnderlines = StateEffect.define<readonly Range[]>();

// Only an inclusive mark is drawn around a chip that fills its range.
const mark = Decoration.mark({ class: 'cm-fault', inclusive: true });

export const underlines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const ranges = effects.find((effect) => effect.is(setUnderlines))?.value;
    if (!ranges) return marks.map(changes);
    return Decoration.set(
      ranges
        .map(({ from, to }) => ({ from: Math.max(from, 0), to: Math.min(to, newDoc.length) }))
        .filter(({ from, to }) => from < to)
        .map(({ from, to }) => mark.range(from, to)),
      true,
    );
  },
  provide: (field) => [
    EditorView.decorations.from(field),
    EditorView.theme({ '.cm-fault': { textDecoration: 'underline wavy var(--accent-ink)' } }),
  ],
});
