import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { startFaultyProxy } from '../support/faulty-proxy';
import { FAULTS, planFaults } from './faults-plan';
import { button, expect, field, scriptedTest, setSettings, TOKEN, write } from './fixtures';

const COUNT = Number(process.env.FAULT_MESSAGES ?? 15);
const SEED = Number(process.env.FAULT_SEED ?? 1);
const SUBJECTS = Array.from({ length: COUNT }, (_, index) => `Letter ${index}.`);

const test = scriptedTest.extend({
  /** A relay that can be killed, and comes back on the same port with the same ledger. */
  async relay({ launchRelay, smtp }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'sealwax-faults-'));
    const environment = {
      SEALWAX_SMTP_URL: smtp.url,
      SEALWAX_AUTH: 'token',
      SEALWAX_TOKEN: TOKEN,
      SEALWAX_DATA_DIR: folder,
      SEALWAX_RATE_LIMIT: '0',
    };
    let running = await launchRelay(environment);
    const { port } = new URL(running.url);
    await use({
      port: Number(port),
      kill: () => running.stop('SIGKILL'),
      async restart() {
        await running.stop('SIGKILL');
        running = await launchRelay({ ...environment, SEALWAX_PORT: port });
      },
    });
    await running.stop();
    rmSync(folder, { recursive: true });
  },
});

function readFolder(page, folder) {
  return page.evaluate(async (folder) => {
    const result = (request) =>
      new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const { name } = (await indexedDB.databases()).find(({ name }) => name.startsWith('sealwax'));
    const database = await result(indexedDB.open(name));
    const records = await result(database.transaction(folder).objectStore(folder).getAll());
    database.close();
    return records.map(({ draft, due }) => ({
      subject: draft.headers.find(({ name }) => name === 'Subject')?.value,
      due,
    }));
  }, folder);
}

async function queueAll(page) {
  await expect(field(page, 'From')).toBeFocused();
  await setSettings(page, { queueMail: true });
  for (const Subject of SUBJECTS) {
    await write(page, { Subject });
    await button(page, 'Send').dispatchEvent('click');
    await page.waitForFunction(
      (input) => !input.isConnected || input.value === '',
      await field(page, 'Subject').elementHandle(),
    );
  }
}

test(`${COUNT} messages under faults (seed ${SEED}): none lost, none doubled`, async ({
  context,
  relay,
  smtp,
}) => {
  test.setTimeout(120_000 + COUNT * 4000);
  const plan = planFaults(SEED, COUNT);
  const armed = [];
  const struck = [];
  const upsets = [];
  const pageErrors = [];
  let tabs = [];
  let answersHeld;

  const proxy = await startFaultyProxy(
    relay.port,
    ({ method, url }) => {
      const fault = method === 'POST' && url === '/api/submissions' ? plan.shift() : undefined;
      if (fault) (fault.stage ? armed : struck).push(fault);
      return fault?.stage ? undefined : fault?.kind;
    },
    () => answersHeld,
  );

  async function openTab(hash = '#/outbox') {
    const tab = await context.newPage();
    tab.on('dialog', (dialog) => dialog.accept().catch(() => undefined));
    tab.on('pageerror', (error) => pageErrors.push(error.message));
    await tab.goto(`${proxy.url}/${hash}`);
    return tab;
  }

  const UPSETS = {
    kill: () => relay.restart(),
    reload: () => Promise.all(tabs.map((tab) => tab.reload())),
    async close() {
      await Promise.all(tabs.map((tab) => tab.close()));
      tabs = await Promise.all([openTab(), openTab()]);
    },
    async offline() {
      await context.setOffline(true);
      await sleep(200);
      await context.setOffline(false);
    },
  };

  /** An upset happens while the proxy holds the answer, so that it meets a message on its way. */
  function strike(stage) {
    const index = armed.findIndex((fault) => fault.stage === stage);
    if (index < 0) return undefined;
    const [fault] = armed.splice(index, 1);
    struck.push(fault);
    if (fault.kind === 'drop') return 'drop';
    if (fault.kind === 'defer') return `${stage === 'greeting' ? 421 : 451} 4.3.0 Try later`;
    if (fault.kind === 'kill') {
      void relay.kill();
      upsets.unshift({ kind: 'kill' });
      return 'hang';
    }
    answersHeld = Promise.all([
      answersHeld,
      new Promise((release) => upsets.push({ kind: fault.kind, release })),
    ]);
    return undefined;
  }

  try {
    const writer = await openTab(`#token=${TOKEN}`);
    await queueAll(writer);
    await writer.close();
    tabs = [await openTab(), await openTab()];
    smtp.script.on = Object.fromEntries(
      FAULTS.filter(({ stage }) => stage).map(({ stage }) => [stage, () => strike(stage)]),
    );

    for (let busy = true; busy || upsets.length > 0; await sleep(200)) {
      while (upsets.length > 0) {
        const { kind, release } = upsets.shift();
        // A page cannot load while the relay is down.
        await UPSETS[kind]().catch(() => upsets.push({ kind }));
        release?.();
      }
      // Cuts each backoff short.
      for (const tab of tabs) {
        await tab.evaluate(() => dispatchEvent(new Event('online')));
      }
      const waiting = await readFolder(tabs[0], 'outbox');
      busy = waiting.some(({ due }) => due !== undefined);
      // A reload can interrupt this command, and a dialog can hide its button.
      const sendQueued = tabs[0].locator('main button', { hasText: 'Send queued mail' });
      if (!busy && waiting.length > 0) {
        await tabs[0].locator('main li').first().waitFor();
        busy = await sendQueued.evaluateAll((found) => (found[0]?.click(), found.length > 0));
      }
    }

    await tabs[0].reload();
    const rows = tabs[0].getByRole('main').getByRole('listitem');
    await expect(rows).toHaveCount((await readFolder(tabs[0], 'outbox')).length);
    const shown = await rows.allTextContents();
    const [sent, drafts] = [await readFolder(tabs[0], 'sent'), await readFolder(tabs[0], 'drafts')];
    const fates = SUBJECTS.map((subject) => {
      const copies = smtp.messages.filter(({ bytes }) => bytes.includes(subject)).length;
      const places = [
        ...sent.filter((record) => record.subject === subject).map(() => 'sent'),
        ...drafts.filter((record) => record.subject === subject).map(() => 'draft'),
        ...shown
          .filter((row) => row.includes(subject))
          .map((row) => (row.includes('May have been sent') ? 'unknown' : 'unsent')),
      ];
      return `${places.join('+') || 'lost'}, delivered ${copies}`;
    });
    const tally = {};
    for (const fate of fates) tally[fate] = (tally[fate] ?? 0) + 1;
    console.log(`${struck.length} faults, ${new Set(struck).size} kinds:`, tally);

    const truthful = /^(sent, delivered 1|unknown, delivered [01]|unsent, delivered 0)$/;
    expect(fates.filter((fate) => !truthful.test(fate))).toEqual([]);
    expect(tally['sent, delivered 1']).toBeGreaterThan(COUNT * 0.6);
    expect(FAULTS.filter((fault) => !struck.includes(fault))).toEqual([]);
    expect(pageErrors).toEqual([]);
  } finally {
    await proxy.stop();
  }
});
