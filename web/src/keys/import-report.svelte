<script lang="ts">
  import type { KeyFileContents } from '@sealwax/shared/security/read-keys';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import Notice from '../ui/notice.svelte';
  import { isRoot } from './key-labels';
  import { showKey } from './show-key';

  let { records, refused, onclose }: KeyFileContents & { onclose: () => void } = $props();
  const noun = $derived(records.length === 1 ? 'key' : 'keys');
  const title = $derived(
    records.every(({ revoked }) => revoked)
      ? `${records.length} ${noun} revoked`
      : `Imported ${records.length} ${noun}`,
  );
</script>

<Dialog {title} {onclose}>
  {#each records as record (record.fingerprint)}
    {#if record.revoked}
      <p><bdi>{record.userIds[0]}</bdi> is revoked, and is kept only for old mail.</p>
    {:else if isRoot(record)}
      <p><bdi>{record.userIds[0]}</bdi> is now a trusted root: it can vouch for any address.</p>
    {:else if record.trust === 'pending'}
      <Notice tone="warning">
        You had another key for <bdi>{record.userIds[0]}</bdi>. The new one waits for you.
        {#snippet actions()}
          <Button onclick={() => showKey(record.fingerprint)}>Review</Button>
        {/snippet}
      </Notice>
    {/if}
  {/each}
  {#if refused.length > 0}
    <Notice tone="warning">
      <strong>Not imported</strong>
      {#each refused as { message }, index (index)}<p>{message}</p>{/each}
    </Notice>
  {/if}
  {#snippet actions()}
    <Button variant="primary" data-autofocus onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
