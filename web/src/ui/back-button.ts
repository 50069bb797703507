/**
 * Lets the back button close whatever lies over the page. Each opening stands on one spare history
 * entry. Closing by other means leaves that entry behind, because history.back() is asynchronous
 * and would race with the navigation that a menu choice starts. It is stepped over when it is met.
 */
const SPARE = 'spare';
const closers: (() => void)[] = [];

function addressOfSpare(): string | undefined {
  return history.state === SPARE ? location.href : undefined;
}

let spareAt = addressOfSpare();

function keepSpareEntry(): void {
  if (closers.length > 0 && history.state !== SPARE) history.pushState(SPARE, '');
  spareAt = addressOfSpare();
}

addEventListener('popstate', () => {
  const leftSpare = spareAt === location.href && history.state !== SPARE;
  spareAt = addressOfSpare();
  if (leftSpare) (closers.at(-1) ?? (() => history.back()))();
  // What was told to close is gone by then, and only what is left needs an entry.
  setTimeout(keepSpareEntry);
});

/** Until the returned function is called, going back calls `close`, latest opened first. */
export function closeOnBack(close: () => void): () => void {
  const closer = (): void => close();
  closers.push(closer);
  keepSpareEntry();
  return () => void closers.splice(closers.indexOf(closer), 1);
}
