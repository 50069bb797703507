<script lang="ts">
  import type { Choice } from './ask-for';
  import Dialog from './dialog.svelte';
  import type { Closable } from './dialogs.svelte';
  import ListRow from './list-row.svelte';

  let {
    title,
    choices,
    empty,
    close,
  }: { title: string; choices: readonly Choice[]; empty: string } & Closable<number> = $props();
</script>

<Dialog {title} onclose={close}>
  {#if choices.length === 0}
    <p class="muted">{empty}</p>
  {:else}
    <ul class="bare-list">
      {#each choices as choice, index (index)}<ListRow
          title={choice.title}
          detail={choice.detail}
          onopen={() => close(index)}
        />{/each}
    </ul>
  {/if}
</Dialog>
