import { mboxEntry } from '@sealwax/shared/export/mbox';
import type { OutgoingMessage } from '../outbox/outgoing-message';
import { download } from '../ui/download';
import { withProgress } from '../ui/wait.svelte';

/** Oldest first, each submission as it was sent. */
export function exportMbox(name: string, newestFirst: readonly OutgoingMessage[]): Promise<void> {
  return withProgress('Exporting', async (wait) => {
    const entries: Blob[] = [];
    for (const [index, { time, deliveries }] of newestFirst.toReversed().entries()) {
      if (wait.signal.aborted) return;
      wait.fraction = index / newestFirst.length;
      for (const { from, content } of deliveries) {
        entries.push(
          new Blob([mboxEntry(new Uint8Array(await content.arrayBuffer()), from, new Date(time))]),
        );
      }
    }
    download(`${name}.mbox`, new Blob(entries));
  });
}
