import { ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view';

interface Drawn {
  decorations: DecorationSet;
  update(update: ViewUpdate): void;
}

/** Decorations that are made again, for the screen alone, whenever its text changes. */
export function decorateVisible(draw: (view: EditorView) => DecorationSet): ViewPlugin<Drawn> {
  return ViewPlugin.define(
    (view): Drawn => ({
      decorations: draw(view),
      update({ docChanged, viewportChanged }): void {
        if (docChanged || viewportChanged) this.decorations = draw(view);
      },
    }),
    { decorations: ({ decorations }) => decorations },
  );
}
