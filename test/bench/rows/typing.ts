import type { Browser, Page } from '@playwright/test';
import { setTimeout } from 'node:timers/promises';
import { startRelay } from '../../support/relay-process';
import { launchBrowser, servePage, slowDown } from '../browser';
import { afterRow, inTurn, percentile, timeBeside, type Row } from '../measure';

const LINES = Array.from(
  { length: 10_000 },
  (_, number) => `Line ${number} of a long message, with about as many words as most have.`,
);
const ORIGINAL = `From: ana@example.org\nTo: ada@example.org\nSubject: Log\n\n${LINES.join('\n')}\n`;
const TYPED = 'Thank you for the log. I read all of it twice and found the fault near the end. ';

/** From each key's arrival in the browser until the frame that shows it has been drawn. */
const WATCH_KEYS = `
  window.delays = [];
  addEventListener('keydown', ({ timeStamp }) => requestAnimationFrame(() => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => delays.push(performance.now() - timeStamp);
    port2.postMessage(null);
  }), true);`;

/** After each word. The longer ones let the checks run, or start just before the next key. */
const PAUSES = [90, 380, 90, 650, 90, 1000, 1500];

async function slowKey(page: Page): Promise<number> {
  await page.bringToFront();
  let words = 0;
  for (const key of TYPED) {
    await page.keyboard.press(key);
    await setTimeout(key === ' ' ? PAUSES[words++ % PAUSES.length] : 90);
  }
  return percentile(await page.evaluate('delays.splice(0)'), 0.95);
}

async function openReply(browser: Browser): Promise<Page> {
  const relay = await startRelay();
  afterRow(() => relay.stop());
  const page = await browser.newPage({ serviceWorkers: 'block' });
  await page.goto(relay.url);
  await page.getByLabel('From', { exact: true }).fill('ada@example.org');
  await page
    .getByLabel('Open message', { exact: true })
    .setInputFiles({ name: 'log.eml', mimeType: 'message/rfc822', buffer: Buffer.from(ORIGINAL) });
  await page.getByRole('button', { name: 'Reply', exact: true }).click();
  // Folded, the quotation would leave us less to draw than the peer.
  await page.getByRole('button', { name: 'more quoted lines' }).click();
  return page;
}

async function openBareEditor(browser: Browser): Promise<Page> {
  const page = await browser.newPage();
  await page.goto(await servePage('bare-editor'));
  await page.evaluate(`edit(${JSON.stringify(`> ${LINES.join('\n> ')}\n\n`)})`);
  return page;
}

export const row: Row = async () => {
  const browser = await launchBrowser();
  const [ours, peer] = [await openReply(browser), await openBareEditor(browser)];
  for (const page of [ours, peer]) {
    await page.keyboard.press('Control+End');
    await page.evaluate(WATCH_KEYS);
    await slowDown(page);
  }
  const times = await inTurn(
    () => slowKey(ours),
    () => slowKey(peer),
    3,
  );
  await ours.getByLabel('Message', { exact: true }).getByText(TYPED).waitFor();
  return [
    timeBeside('A key in a 10,000-line reply (95th percentile)', 'bare CodeMirror', times, 1.5),
  ];
};
