<script lang="ts">
  import { splitBody } from '@sealwax/shared/mml/frame';
  import { subjectOf } from '../drafts/summary';
  import { unsealData } from '../storage/sealed';
  import type { OutgoingMessage } from './outgoing-message';

  let { message }: { message: OutgoingMessage } = $props();
  const MOST_SHOWN = 1000;
</script>

<section aria-label="The message">
  {#await unsealData(message.draft, 'quietly').catch(() => undefined) then draft}
    {#if draft}
      <h3 dir="auto">{subjectOf(draft)}</h3>
      <p class="text" dir="auto">{splitBody(draft.body).text.trim().slice(0, MOST_SHOWN)}</p>
      {#if draft.files.length > 0}
        <p class="muted small truncate">
          Attached: {draft.files.map(({ name }) => name).join(', ')}
        </p>
      {/if}
    {:else}
      <h3>Encrypted message</h3>
      <p class="muted">Its subject and text are locked.</p>
    {/if}
  {/await}
</section>

<style>
  section {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 4px;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--desk);
    overflow-wrap: anywhere;
  }
  .text {
    display: -webkit-box;
    overflow: hidden;
    white-space: pre-wrap;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 5;
    line-clamp: 5;
  }
</style>
