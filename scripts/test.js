import { buildIfNeeded } from './steps/build.js';
import { conclude, runCheck, runSideBySide, staticChecks } from './steps/checks.js';
import { installIfNeeded } from './steps/install.js';
import { main, run } from './steps/run.js';
import { ensureSystemPrograms } from './steps/system-programs.js';

/** Each uses every core by itself, so they take turns. */
const SUITES = {
  Vitest: ['vitest', 'run'],
  Playwright: ['playwright', 'test', '--config', 'test/playwright.config.ts'],
};

await main(async () => {
  await installIfNeeded();
  // apt mostly waits for the network, and only the suites need what it installs.
  const programs = runCheck({ name: 'System programs', work: ensureSystemPrograms });
  const results = await runSideBySide([{ name: 'Build', work: buildIfNeeded }, ...staticChecks]);
  results.push(await programs);
  for (const [name, command] of Object.entries(SUITES)) {
    results.push(await runCheck({ name, work: () => run(command, { output: 'live' }) }));
  }
  conclude(results);
});
