<script lang="ts">
  import { isBlank } from '../compose/is-blank';
  import type { Session } from '../compose/session.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import { database } from '../storage/database';
  import Button from '../ui/button.svelte';
  import { shownOriginal } from './shown-original.svelte';

  let { session }: { session: Session } = $props();

  async function isFirstRun(): Promise<boolean> {
    const opened = await database();
    const drafts = await opened.getAllKeys('drafts', null, 2);
    const counts = await Promise.all([opened.count('sent'), opened.count('outbox')]);
    return drafts.every((id) => id === session.id) && counts.every((count) => count === 0);
  }

  const firstRun = liveQuery(() => isFirstRun().catch(() => false));
</script>

{#if firstRun.current && !shownOriginal() && isBlank(session.draft)}
  <p class="offer small">
    <span class="muted">New here?</span>
    <Button variant="quiet" onclick={async () => (await import('./sample-message')).openSample()}>
      Try answering a sample
    </Button>
  </p>
{/if}

<style>
  .offer {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 3px 0;
  }
  .offer > :global(button) {
    color: var(--accent-ink);
  }
</style>
