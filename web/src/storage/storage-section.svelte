<script lang="ts">
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import Button from '../ui/button.svelte';
  import { showToast } from '../ui/toasts.svelte';
  import { announceChange, liveQuery } from './changes.svelte';
  import { askToPersist } from './persistence';

  const use = liveQuery(async () => ({
    ...(await navigator.storage?.estimate().catch(() => undefined)),
    persisted: await navigator.storage?.persisted().catch(() => false),
  }));

  async function persist(): Promise<void> {
    if (await askToPersist()) announceChange();
    else
      showToast({
        message: 'The browser declined. Installing Sealwax as an app usually changes that.',
      });
  }
</script>

<section class="stack">
  <h2>Storage</h2>
  {#if use.current?.usage !== undefined && use.current.quota !== undefined}
    <p>
      Sealwax uses {formatSize(use.current.usage)} of the {formatSize(use.current.quota)} that this browser
      allows.
    </p>
  {/if}
  {#if use.current?.persisted}
    <p class="muted">The browser keeps it until you erase it.</p>
  {:else}
    <p class="muted">The browser may erase it when space runs low, so keep a backup.</p>
    <p><Button onclick={persist}>Ask the browser to keep it</Button></p>
  {/if}
</section>
