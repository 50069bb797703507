<script lang="ts">
  import { formatDay } from '@sealwax/shared/security/key-record';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';

  interface Props extends Closable<'make' | 'import'> {
    address: string;
    /** When the address's last key expired, if it had one. */
    expired: number | null;
    /** The addresses that do have a key. */
    others: readonly string[];
  }

  let { address, expired, others, close }: Props = $props();
</script>

<Dialog title="Signing needs a key" onclose={close} onsubmit={() => close('make')}>
  <p>
    {#if expired === null}
      You have no key for <strong>{address}</strong>
      {others.length > 0 ? `yet, only for ${others.join(', ')}.` : 'yet.'}
    {:else}
      Your key for <strong>{address}</strong> expired on {formatDay(expired)}.
    {/if}
    Make one now, or import one that you already use.
  </p>
  {#snippet actions()}
    <Button onclick={() => close('import')}>Import a key</Button>
    <Button variant="primary" type="submit" data-autofocus>Make a key</Button>
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
