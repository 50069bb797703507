import { buildIfNeeded } from './steps/build.js';
import { installIfNeeded } from './steps/install.js';
import { main, run } from './steps/run.js';
import { BENCHMARK_PROGRAMS, ensureSystemPrograms } from './steps/system-programs.js';

await main(async () => {
  await installIfNeeded();
  await ensureSystemPrograms(BENCHMARK_PROGRAMS);
  await buildIfNeeded();
  await run(['tsx', 'test/bench/run.ts', ...process.argv.slice(2)], { output: 'live' });
});
