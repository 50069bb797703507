<script lang="ts">
  import Button from './button.svelte';
  import Dialog from './dialog.svelte';
  import type { Closable } from './dialogs.svelte';
  import type { Question } from './ask';

  let { title, message, yes, no = 'Cancel', close }: Question & Closable<boolean> = $props();
</script>

<Dialog {title} onclose={close} onsubmit={() => close(true)}>
  <p>{message}</p>
  {#snippet actions()}
    <Button onclick={() => close(false)}>{no}</Button>
    <Button variant="primary" type="submit">{yes}</Button>
  {/snippet}
</Dialog>
