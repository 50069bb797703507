import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Figure {
  readonly work: string;
  readonly unit: string;
  readonly ours: number;
  readonly peer?: { readonly name: string; readonly value: number };
  /** Left out of a figure that only explains another. */
  readonly target?: string;
  readonly met?: boolean;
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

const cleanUps: (() => unknown)[] = [];

/** For a server or browser that a row starts. */
export function afterRow(cleanUp: () => unknown): void {
  cleanUps.push(cleanUp);
}

export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'sealwax-bench-'));
  afterRow(() => rmSync(folder, { recursive: true }));
  return folder;
}

export async function runRow(row: Row): Promise<Figure[]> {
  try {
    return await row();
  } finally {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  }
}

/** A figure whose target is a share of the peer's time. */
export function timeBeside(
  work: string,
  peer: string,
  [ours, value]: [number, number],
  ratio: number,
): Figure {
  const target = `ratio at most ${ratio.toFixed(2)}`;
  return {
    work,
    unit: 'ms',
    ours,
    peer: { name: peer, value },
    target,
    met: ours <= value * ratio,
  };
}

export function figureUnder(work: string, ours: number, limit: number, unit: string): Figure {
  return { work, unit, ours, target: `at most ${limit} ${unit}`, met: ours <= limit };
}

/** At ten times the input, linear work costs 10 times as much, and quadratic work 100 times. */
export function growthFigure(work: string, ours: number): Figure {
  const target = '10, with twice that allowed for caches and collection';
  return { work: `Ten times the input: ${work}`, unit: 'times', ours, target, met: ours <= 20 };
}
