import { buildIfNeeded } from './steps/build.js';
import { repairGlobalGitInstall } from './steps/global-git-install.js';
import { main } from './steps/run.js';

// npm runs this before it packs, and in its own clone when it installs from a git URL.
// pnpm runs it after every install, also the one that the build starts.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  await main(async () => {
    await buildIfNeeded();
    await repairGlobalGitInstall();
  });
}
