import { fetchStatus } from '../relay/client';
import { lookUpSubmission, postSubmission } from '../relay/submissions';
import { database, useAccountDatabase } from '../storage/database';
import { tryLock } from '../storage/locks';
import { askedWait, attempt, type Courier } from './attempt';
import { serverObstacle } from './server-choice';

/**
 * For the service worker: sends the signed-in user's due mail while no page is open. What is sent
 * stays in the Outbox for the next page to file. It throws if the browser should try again later.
 */
export async function sendInBackground(): Promise<void> {
  const status = await fetchStatus();
  if (status.auth !== 'none' && status.user === null) return;
  useAccountDatabase(status);
  const opened = await database();
  const courier: Courier = {
    now: Date.now,
    obstacle: (server) => Promise.resolve(serverObstacle(server, status)),
    post: postSubmission,
    lookUp: lookUpSubmission,
    store: async (message) => void (await opened.put('outbox', message)),
  };
  let unfinished = false;
  for (const id of await opened.getAllKeys('outbox')) {
    const release = await tryLock(`deliver:${id}`);
    if (!release) continue;
    try {
      const message = await opened.get('outbox', id);
      if (message?.due === undefined) continue;
      const isHeld =
        message.due > Date.now() && message.deliveries.some(({ state }) => state === 'held');
      if (message.due > Date.now() && askedWait(message)) unfinished = true;
      else if (!isHeld && (await attempt(message, courier)).due !== undefined) unfinished = true;
    } finally {
      release();
    }
  }
  if (unfinished) throw new Error('Some mail is still waiting.');
}
