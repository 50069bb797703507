import fc from 'fast-check';
import { test } from 'vitest';
import { runOrRefuse, WORKLOADS } from '../support/workloads';

const numRuns = Number(process.env.FUZZ_RUNS ?? 300);
const seed = Number(process.env.FUZZ_SEED ?? 1);

test.for(WORKLOADS)(
  '$name: any input gives a result or a named refusal',
  { timeout: numRuns * 200 },
  (workload) => {
    const piece = fc.oneof(
      { weight: 9, arbitrary: fc.constantFrom(...workload.pieces) },
      { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
    );
    return fc.assert(
      fc.asyncProperty(fc.array(piece, { maxLength: 60, size: 'max' }), (pieces) =>
        runOrRefuse(workload, pieces.join('')),
      ),
      { seed, numRuns },
    );
  },
);
