import { conclude, runSideBySide, staticChecks } from './steps/checks.js';
import { installIfNeeded } from './steps/install.js';
import { main } from './steps/run.js';

await main(async () => {
  await installIfNeeded();
  conclude(await runSideBySide(staticChecks));
});
