import { installIfNeeded } from './steps/install.js';
import { main, run } from './steps/run.js';

await main(async () => {
  await installIfNeeded();
  await run(['prettier', '--write', '--list-different', '.']);
});
