/** A tab in the background draws no frames. */
const LONGEST_WAIT_MILLISECONDS = 500;

let resolve: () => void;
const drawn = new Promise<void>((settle) => (resolve = settle));

/** To be called when the first sheet is ready to be drawn. */
export function expectFirstFrame(): void {
  requestAnimationFrame(() => setTimeout(() => setTimeout(resolve)));
  setTimeout(resolve, LONGEST_WAIT_MILLISECONDS);
}

/** For code that is fetched ahead of need, which must not hold up the first key. */
export function afterFirstFrame<Result>(load: () => Promise<Result>): Promise<Result> {
  return drawn.then(load);
}
