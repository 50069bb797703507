/** The message's own editor sees to its caret; this is for every other field. */
function revealCaret(): void {
  const field = document.activeElement;
  const caret = field?.matches('dialog [contenteditable]') ? getSelection()?.focusNode : field;
  const shown = caret instanceof Element ? caret : caret?.parentElement;
  if (field?.matches('input, textarea, dialog [contenteditable]'))
    shown?.scrollIntoView({ block: 'nearest' });
}

/**
 * Publishes the visible height and the keyboard's as CSS variables. Safari lays its on-screen
 * keyboard over the page instead of resizing it, which would hide the actions.
 */
export function trackViewport(): void {
  const viewport = window.visualViewport;
  viewport?.addEventListener('resize', () => {
    if (viewport.scale > 1) return;
    const { style, clientHeight } = document.documentElement;
    style.setProperty('--viewport', `${viewport.height}px`);
    style.setProperty('--keyboard', `${Math.max(0, clientHeight - viewport.height)}px`);
    window.scrollTo(0, 0);
    revealCaret();
  });
}
