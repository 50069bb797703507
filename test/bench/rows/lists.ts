import type { Browser } from '@playwright/test';
import { startRelay } from '../../support/relay-process';
import { launchBrowser } from '../browser';
import { afterRow, growthFigure, inTurn, milliseconds, type Figure, type Row } from '../measure';

const USUAL_COUNT = 500;

/** Runs in the page, and stores copies of the one record that the app has made. */
function multiplying(store: string, count: number): string {
  return `new Promise((resolve) => (indexedDB.open('sealwax').onsuccess = ({ target }) => {
    const transaction = target.result.transaction('${store}', 'readwrite');
    const records = transaction.objectStore('${store}');
    records.getAll().onsuccess = ({ target: { result: [record] } }) => {
      for (let id = 1; id < ${count}; id += 1) records.put({ ...record, id: 'copy' + id, inProgress: false });
    };
    transaction.oncomplete = () => resolve();
  }))`;
}

/** Gives a function that starts the app on the list, searches it, and says how long that took. */
async function listOf(
  browser: Browser,
  url: string,
  store: 'drafts' | 'sent',
  count: number,
): Promise<() => Promise<number>> {
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(url);
  const fields = { From: 'ada@example.org', To: 'ana@example.org', Subject: 'Plan' };
  for (const [name, text] of Object.entries({ ...fields, Message: 'Some words. '.repeat(150) }))
    await page.getByLabel(name, { exact: true }).fill(text);
  const isSent = store === 'sent';
  await page.getByRole('button', { name: isSent ? 'Send' : 'New', exact: true }).click();
  await (isSent ? page.getByText('Sent to ana@') : page.locator('.cm-empty')).waitFor();
  await page.evaluate(multiplying(store, count));
  return async () => {
    await page.goto('about:blank');
    return milliseconds(async () => {
      await page.goto(`${url}/#/${store}`);
      await page.getByText(`Show more of ${count.toLocaleString('en')}`).waitFor();
      await page.getByRole('searchbox').fill('absent');
      await page.getByText('Nothing matches').waitFor();
    });
  };
}

export const row: Row = async () => {
  const relay = await startRelay();
  afterRow(() => relay.stop());
  const browser = await launchBrowser();
  const figures: Figure[] = [];
  for (const store of ['drafts', 'sent'] as const) {
    const [large, usual] = await inTurn(
      await listOf(browser, relay.url, store, USUAL_COUNT * 10),
      await listOf(browser, relay.url, store, USUAL_COUNT),
      3,
    );
    const work = `Starting on 5,000 in ${store} and searching, time (${Math.round(large)} ms)`;
    figures.push(growthFigure(work, large / usual));
  }
  return figures;
};
