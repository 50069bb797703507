<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import IconButton from '../ui/icon-button.svelte';
  import Notice from '../ui/notice.svelte';
  import type { Session } from './session.svelte';

  let { session }: { session: Session } = $props();
</script>

{#each session.notes as note, index (index)}
  <div>
    <Notice>
      {note}
      {#snippet actions()}
        <IconButton
          label="Dismiss this note"
          icon={X}
          onclick={() => (session.notes = session.notes.toSpliced(index, 1))}
        />
      {/snippet}
    </Notice>
  </div>
{/each}

<style>
  div {
    padding-bottom: 4px;
  }
  div > :global(.notice) {
    flex-wrap: nowrap;
    padding: 4px 4px 4px 12px;
  }
</style>
