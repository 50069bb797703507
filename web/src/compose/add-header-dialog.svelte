<script lang="ts">
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';

  let { close }: Closable<string> = $props();
  const COMMON = [
    'Reply-To',
    'Mail-Followup-To',
    'Organization',
    'Keywords',
    'Newsgroups',
    'Followup-To',
    'Distribution',
    'Summary',
    'Expires',
  ];
  let name = $state('');
</script>

<Dialog title="Add a header" onclose={close} onsubmit={() => close(name)}>
  <div class="cluster">
    {#each COMMON as common (common)}<Button onclick={() => close(common)}>{common}</Button>{/each}
  </div>
  <Field
    label="Another header"
    required
    pattern="[!-9;-~]+"
    help="Its name, with no space or colon."
    autocapitalize="none"
    spellcheck="false"
    bind:value={name}
  />
  {#snippet actions()}<Button variant="primary" type="submit">Add</Button>{/snippet}
</Dialog>
