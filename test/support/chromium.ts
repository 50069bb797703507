import type { LaunchOptions } from '@playwright/test';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Chromium reads only the last such list, so this one must cover what Playwright's would. */
const DISABLED_FEATURES = [
  // Each new window would spend a second of processor time on an address bar that nobody sees.
  ...['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'AimEnabled', 'LensOverlay'],
  // These use the network.
  ...['MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch'],
  // These get in the way of automation.
  ...['AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync'],
  ...['DestroyProfileOnBrowserClose', 'PaintHolding', 'ThirdPartyStoragePartitioning'],
  ...['HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades'],
];

/** The system's Chromium, kept from calling home. */
export function chromiumOptions(): LaunchOptions {
  const folders = (process.env.PATH ?? '').split(delimiter);
  // The shell is the same engine with no window around it, and starts a page far sooner.
  const executablePath = ['chromium-headless-shell', 'chromium', 'chromium-browser']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error('Chromium is not on PATH. Install the package “chromium”.');
  return {
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      `--disable-features=${DISABLED_FEATURES.join()}`,
    ],
  };
}
