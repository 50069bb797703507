import { EditorView, ViewPlugin } from '@codemirror/view';

function scrollerOf({ parentElement: parent }: HTMLElement): HTMLElement | undefined {
  if (!parent) return undefined;
  return getComputedStyle(parent).overflowY === 'auto' ? parent : scrollerOf(parent);
}

/** When something below the sheet grows, such as a new finding, it must not hide what is typed. */
export const keepCaretInSight = ViewPlugin.define((view) => {
  let height = 0;
  let scroller: HTMLElement | undefined;
  const observer = new ResizeObserver(() => {
    const before = height;
    height = scroller?.clientHeight ?? 0;
    const { empty, head } = view.state.selection.main;
    if (height < before && view.hasFocus && empty)
      view.dispatch({ effects: EditorView.scrollIntoView(head) });
  });
  return {
    update(): void {
      // A view is made before it is put on the page.
      if (scroller?.isConnected || !view.hasFocus) return;
      observer.disconnect();
      scroller = scrollerOf(view.dom);
      if (scroller) observer.observe(scroller);
    },
    destroy: () => observer.disconnect(),
  };
});
