import type { Browser } from '@playwright/test';
import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startRelay } from '../../support/relay-process';
import { launchBrowser } from '../browser';
import { afterRow, temporaryFolder, figureUnder, percentile, type Row } from '../measure';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** In microseconds. */
  readonly dur?: number;
  readonly args?: { readonly name?: string };
}

function longestTask(trace: Buffer): number {
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const thread = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(
    traceEvents.filter(({ args }) => args?.name === 'CrRendererMain').map(thread),
  );
  const tasks = traceEvents.filter((event) => event.name === 'RunTask' && main.has(thread(event)));
  if (tasks.length === 0) throw new Error('The trace holds no task of the page.');
  return tasks.reduce((longest, { dur = 0 }) => Math.max(longest, dur / 1000), 0);
}

async function sendSigned(browser: Browser, url: string, path: string): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  const fill = (name: string, text: string): Promise<void> =>
    page.getByLabel(name, { exact: true }).fill(text);
  const press = (name: string): Promise<void> =>
    page.getByRole('button', { name, exact: true }).click();
  await page.goto(url);
  await fill('From', 'ada@example.org');
  await fill('To', 'ana@example.org');
  await fill('Subject', 'Data');
  await fill('Message', 'Here it is.');
  await press('Sign');

  await browser.startTracing(page, { categories: ['disabled-by-default-devtools.timeline'] });
  await page.getByLabel('Attach files', { exact: true }).setInputFiles(path);
  await page.getByRole('list', { name: 'Attachments' }).waitFor();
  await press('Send');
  await press('Make a key');
  await fill('Passphrase', 'seven green lanterns');
  await fill('Type it again', 'seven green lanterns');
  await press('Make key');
  await page.getByText('Sent to ana@').waitFor({ timeout: 60_000 });
  const longest = longestTask(await browser.stopTracing());
  await page.close();
  return longest;
}

export const row: Row = async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'data.bin');
  writeFileSync(path, randomBytes(25_000_000));
  const relay = await startRelay();
  afterRow(() => relay.stop());
  const browser = await launchBrowser();
  const runs: number[] = [];
  while (runs.length < 3) runs.push(await sendSigned(browser, relay.url, path));
  const work = 'Longest main-thread task while 25 MB is attached, saved, signed and sent';
  return [figureUnder(work, percentile(runs, 0.5), 50, 'ms')];
};
