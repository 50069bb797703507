import { Session } from 'node:inspector/promises';
import type { HeapProfiler } from 'node:inspector';
import { runOrRefuse, WORKLOADS, type Workload } from '../../support/workloads';
import { growthFigure, type Figure, type Row } from '../measure';

const USUAL_CHARACTERS = 10_000;
const DOUBTFUL_GROWTH = 17;
/** Less than these is lost in the noise, and counts as this much. */
const LEAST = { milliseconds: 1, bytes: 200_000 };

const inspector = new Session();

/** Processor time, the best of three, so that other programs and a collection do not count. */
async function timeOf(work: () => Promise<void>): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < 3; round += 1) {
    const [clock, before] = [performance.now(), process.cpuUsage()];
    await work();
    const { user, system } = process.cpuUsage(before);
    best = Math.min(best, (user + system) / 1000, performance.now() - clock);
    if (best > 2000) break;
  }
  return Math.max(best, LEAST.milliseconds);
}

function sizeOf({ selfSize, children }: HeapProfiler.SamplingHeapProfileNode): number {
  return children.reduce((sum, child) => sum + sizeOf(child), selfSize);
}

/** All that the work allocates on the heap, freed or not, which bounds its peak. */
async function memoryOf(work: () => Promise<void>): Promise<number> {
  await inspector.post('HeapProfiler.startSampling', {
    samplingInterval: 8192,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  } as HeapProfiler.StartSamplingParameterType);
  await work();
  const { profile } = await inspector.post('HeapProfiler.stopSampling');
  return Math.max(sizeOf(profile.head), LEAST.bytes);
}

/** Each piece is repeated: a letter makes one endless line, `>` deep quoting, a tag many parts. */
async function worstGrowth(workload: Workload, what: 'time' | 'memory'): Promise<Figure> {
  const measure = what === 'time' ? timeOf : memoryOf;
  let worst = { growth: 0, piece: '' };
  for (const piece of workload.pieces) {
    const cost = (characters: number): Promise<number> => {
      const input = `${piece.repeat(characters / piece.length)}a`;
      return measure(() => runOrRefuse(workload, input));
    };
    const large = await cost(USUAL_CHARACTERS * 10);
    let growth = large / (await cost(USUAL_CHARACTERS));
    // Outgrowing the young heap is a step that comes once. Faster than linear shows again.
    if (growth > DOUBTFUL_GROWTH) growth = (await cost(USUAL_CHARACTERS * 100)) / large;
    if (growth > worst.growth) worst = { growth, piece };
  }
  const shape = JSON.stringify(worst.piece.slice(0, 24));
  return growthFigure(`${workload.name}, ${what} (worst: ${shape})`, worst.growth);
}

export const row: Row = async () => {
  inspector.connect();
  const figures: Figure[] = [];
  for (const workload of WORKLOADS)
    figures.push(await worstGrowth(workload, 'time'), await worstGrowth(workload, 'memory'));
  inspector.disconnect();
  return figures;
};
