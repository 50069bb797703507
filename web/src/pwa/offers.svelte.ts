type Offer = (() => unknown) | undefined;

/** What the rail can offer just now. */
export const offers = $state<{ install: Offer; update: Offer }>({
  install: undefined,
  update: undefined,
});

/** Only Chromium has this event; other browsers install from their own menu. */
export function watchForInstall(): void {
  addEventListener('beforeinstallprompt', (event) => {
    // Keeps the browser's banner from covering Send.
    event.preventDefault();
    offers.install = () => {
      offers.install = undefined;
      return (event as Event & { prompt(): Promise<unknown> }).prompt();
    };
  });
  addEventListener('appinstalled', () => (offers.install = undefined));
}
