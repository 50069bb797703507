import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './support/chromium';

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 15_000 },
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  // One more than CI's cores, since each test spends some of its time waiting.
  workers: 3,
  reporter: 'list',
  use: {
    launchOptions: chromiumOptions(),
    viewport: { width: 1280, height: 800 },
    // Precaching the whole app would slow every test; offline.spec.ts allows it.
    serviceWorkers: 'block',
  },
});
