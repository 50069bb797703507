import { enter } from './steps/enter.js';
import { installIfNeeded } from './steps/install.js';
import { main } from './steps/run.js';

await main(async () => {
  await installIfNeeded();
  await enter('test/conformance/drive.ts', process.argv.slice(2));
});
