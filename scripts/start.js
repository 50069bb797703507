import { buildIfNeeded, COMMAND } from './steps/build.js';
import { enter } from './steps/enter.js';
import { main } from './steps/run.js';
import { userFolder } from './steps/workspace.js';

await main(async () => {
  await buildIfNeeded();
  process.chdir(userFolder);
  await enter(COMMAND, process.argv.slice(2));
});
