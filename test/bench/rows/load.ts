import type { BrowserContext } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';
import { startRelay } from '../../support/relay-process';
import { launchBrowser, slowDown } from '../browser';
import { afterRow, figureUnder, inTurn, percentile, timeBeside, type Row } from '../measure';
import { startRoundcube } from '../peers/roundcube';

interface Moment {
  readonly time: number;
  readonly bytes: number;
}

/** Both apps put the caret in a field when it is ready. This notes the first frame after that. */
const WATCH_CARET = `
  const caretIn = (selector) => new Promise((resolve) => addEventListener('focusin', ({ target }) => {
    if (target.matches(selector))
      requestAnimationFrame(() => setTimeout(() => resolve({
        time: performance.now(),
        bytes: performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0), 0),
      })));
  }));
  window.moments = Promise.all(['input, textarea', ':is(input, textarea):not(#early *)'].map(caretIn));`;

/** When any field can be typed in, and when the whole composer is there. */
async function load(context: BrowserContext, url: string): Promise<[Moment, Moment]> {
  const page = await context.newPage();
  // A new window keeps the browser busy for a while, which is no part of either app's load.
  await setTimeout(2500);
  await page.addInitScript(WATCH_CARET);
  await slowDown(page, { link: true });
  await page.goto(url);
  const moments = await page.evaluate<[Moment, Moment]>('moments');
  await page.close();
  return moments;
}

export const row: Row = async () => {
  const relay = await startRelay();
  afterRow(() => relay.stop());
  const roundcube = await startRoundcube();
  const browser = await launchBrowser();

  const wholes = { ours: [] as Moment[], peer: [] as Moment[] };
  const median = (side: 'ours' | 'peer', what: keyof Moment): number =>
    percentile(
      wholes[side].slice(1).map((moment) => moment[what]),
      0.5,
    );
  async function coldLoad(side: 'ours' | 'peer'): Promise<number> {
    const context = await browser.newContext();
    const url = side === 'ours' ? relay.url : await roundcube.composePage(context.request);
    const [first, whole] = await load(context, url);
    await context.close();
    wholes[side].push(whole);
    return first.time;
  }
  const times = await inTurn(
    () => coldLoad('ours'),
    () => coldLoad('peer'),
  );

  const context = await browser.newContext();
  const first = await context.newPage();
  await first.goto(relay.url);
  await first.evaluate('navigator.serviceWorker.ready.then(() => {})');
  await first.close();
  const returns: number[] = [];
  while (returns.length < 5) returns.push((await load(context, relay.url))[1].time);

  return [
    timeBeside('Cold load until one can type', 'Roundcube', times, 1 / 3),
    {
      work: 'Cold load of the whole composer',
      unit: 'ms',
      ours: median('ours', 'time'),
      peer: { name: 'Roundcube', value: median('peer', 'time') },
    },
    {
      ...figureUnder('Transferred until then', median('ours', 'bytes') / 1000, 140, 'KB'),
      peer: { name: 'Roundcube', value: median('peer', 'bytes') / 1000 },
    },
    figureUnder('A return visit', percentile(returns, 0.5), 500, 'ms'),
  ];
};
