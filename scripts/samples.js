import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { enter } from './steps/enter.js';
import { installIfNeeded } from './steps/install.js';
import { main, StepError } from './steps/run.js';
import { userFolder } from './steps/workspace.js';

await main(async () => {
  const [given, ...rest] = process.argv.slice(2);
  if (!given) throw new StepError('Name the folder of samples: npm run test:samples -- DIR');
  const folder = resolve(userFolder, given);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new StepError(`There is no folder ${folder}.`);
  }
  await installIfNeeded();
  await enter('test/samples/run.ts', [folder, ...rest]);
});
