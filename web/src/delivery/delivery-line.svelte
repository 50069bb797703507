<script lang="ts">
  import { deliveryOf } from '@sealwax/shared/draft/delivery';
  import { runCommand } from '../commands/run-command';
  import type { Session } from '../compose/session.svelte';
  import { relayStatus } from '../relay/status.svelte';
  import { storageRevision } from '../storage/changes.svelte';
  import Button from '../ui/button.svelte';
  import { describeEvents } from './describe';
  import { serverOf } from './draft-server';

  let { session }: { session: Session } = $props();
  let through = $state<string>();

  const asked = $derived.by(() => {
    const { notify, returned, requireTls } = deliveryOf(session.frame).options;
    return [
      notify && (notify.length > 0 ? `Notify on ${describeEvents(notify)}` : 'Never notify'),
      returned && (returned === 'full' ? 'Return the whole message' : 'Return only headers'),
      requireTls && 'TLS required',
    ].filter(Boolean);
  });

  $effect(() => {
    const { frame } = session;
    if ((relayStatus()?.servers?.length ?? 0) < 2) return void (through = undefined);
    storageRevision();
    void serverOf(frame).then(({ label }) => {
      if (frame === session.frame) through = `Through ${label}`;
    });
  });
</script>

{#if through || asked.length > 0}
  <div class="muted small">
    <p>{[through, ...asked].filter(Boolean).join(' · ')}</p>
    {#if asked.length > 0}
      <Button
        variant="quiet"
        aria-label="Change delivery options"
        onclick={() => runCommand('delivery-options', session)}
      >
        Change
      </Button>
    {/if}
  </div>
{/if}

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 4px 0;
  }
  p {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  div > :global(button) {
    flex: none;
  }
</style>
