import { buildIfNeeded } from './steps/build.js';
import { installIfNeeded } from './steps/install.js';
import { main, run } from './steps/run.js';

await main(async () => {
  await installIfNeeded();
  await buildIfNeeded();
  await run(['tsx', 'test/bench/run.ts', ...process.argv.slice(2)], { output: 'live' });
});
