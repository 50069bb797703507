<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Finding } from '@sealwax/shared/checks/finding';
  import { goTo } from '../shell/router.svelte';
  import Button from '../ui/button.svelte';
  import IconButton from '../ui/icon-button.svelte';
  import Notice from '../ui/notice.svelte';
  import type { Session } from './session.svelte';

  let { session, findings }: { session: Session; findings: readonly Finding[] } = $props();
</script>

{#if findings.some(({ check }) => check === 'news-route')}
  <div><Button onclick={() => goTo('settings')}>Set up news posting</Button></div>
{/if}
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
