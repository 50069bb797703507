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
  });
}
