<script lang="ts">
  import type { TextQuestion } from './ask-for';
  import Button from './button.svelte';
  import Dialog from './dialog.svelte';
  import type { Closable } from './dialogs.svelte';
  import Field from './field.svelte';

  let {
    title,
    label,
    initial = '',
    multiline,
    suggestions = [],
    close,
  }: TextQuestion & Closable<string> = $props();
  let value = $derived(initial);
</script>

<Dialog {title} onclose={close} onsubmit={() => close(value)}>
  {#if multiline}
    <textarea
      class="control"
      rows="6"
      aria-label={label}
      placeholder={label}
      data-autofocus
      bind:value></textarea>
  {:else}
    <Field
      {label}
      autocomplete="off"
      data-autofocus
      onfocus={({ currentTarget }) => currentTarget.select()}
      bind:value
    />
  {/if}
  {#if suggestions.length > 0}
    <div class="cluster">
      {#each suggestions as suggestion (suggestion)}<Button onclick={() => close(suggestion)}>
          {suggestion}
        </Button>{/each}
    </div>
  {/if}
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">OK</Button>
  {/snippet}
</Dialog>
