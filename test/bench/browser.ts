import { chromium, type Browser, type Page } from '@playwright/test';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { chromiumOptions } from '../support/chromium';
import { afterRow, temporaryFolder } from './measure';

export async function launchBrowser(): Promise<Browser> {
  const browser = await chromium.launch(chromiumOptions());
  afterRow(() => browser.close());
  return browser;
}

/** A phone's processor: four times slower. With `link`, also 1.6 Mbit/s and a 150 ms round trip. */
export async function slowDown(page: Page, { link = false } = {}): Promise<void> {
  const protocol = await page.context().newCDPSession(page);
  await protocol.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  if (!link) return;
  await protocol.send('Network.enable');
  await protocol.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 1_600_000 / 8,
    uploadThroughput: 750_000 / 8,
  });
}

/** Builds `pages/NAME.html` as the app is built, and gives its address. */
export async function servePage(name: string): Promise<string> {
  const root = fileURLToPath(new URL('pages', import.meta.url));
  const outDir = temporaryFolder();
  const input = join(root, `${name}.html`);
  const config = { root, configFile: false, logLevel: 'error' } as const;
  await build({
    ...config,
    worker: { format: 'es' },
    build: { outDir, target: 'es2023', rolldownOptions: { input } },
  });
  const server = await preview({
    ...config,
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  afterRow(() => server.close());
  return `${server.resolvedUrls?.local[0]}${name}.html`;
}
