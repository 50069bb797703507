export interface Figure {
  readonly work: string;
  readonly unit: string;
  readonly ours: number;
  readonly peer?: { readonly name: string; readonly value: number };
  readonly target: string;
  readonly met: boolean;
}

export type Row = () => Promise<Figure[]>;

export function percentile(values: readonly number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(Math.floor(sorted.length * fraction), sorted.length - 1)] ?? NaN;
}

export async function milliseconds(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** Runs ours and the peer in turn, after one round to warm up, and gives both medians. */
export async function inTurn(
  ours: () => Promise<number>,
  peer: () => Promise<number>,
  rounds = 5,
): Promise<[ours: number, peer: number]> {
  const pairs: [number, number][] = [];
  for (let round = 0; round <= rounds; round += 1) pairs.push([await ours(), await peer()]);
  const median = (side: 0 | 1): number =>
    percentile(
      pairs.slice(1).map((pair) => pair[side]),
      0.5,
    );
  return [median(0), median(1)];
}
