<script lang="ts">
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Notice from '../ui/notice.svelte';

  let { close }: Closable<number> = $props();
  const now = new Date();
  const morningIn = (days: number): Date =>
    new Date(now.getFullYear(), now.getMonth(), now.getDate() + days, 8);
  const PRESETS = {
    'In an hour': new Date(now.getTime() + 3_600_000),
    'Tomorrow morning': morningIn(1),
    'Monday morning': morningIn(((7 - now.getDay()) % 7) + 1),
  };
  let chosen = $state(localText(morningIn(1)));
  let error = $state('');

  function localText(date: Date): string {
    return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  }

  function schedule(): void {
    const time = new Date(chosen).getTime();
    if (time > Date.now()) close(time);
    else error = 'Choose a time that is still to come.';
  }
</script>

<Dialog title="Send later" onclose={close} onsubmit={schedule}>
  <Notice tone="warning">
    Sealwax must be open on this device at that time. If it is not, the message goes when you next
    open it.
  </Notice>
  <div class="cluster">
    {#each Object.entries(PRESETS) as [title, date] (title)}
      <Button aria-pressed={chosen === localText(date)} onclick={() => (chosen = localText(date))}>
        {title}
      </Button>
    {/each}
  </div>
  <Field label="Date and time" type="datetime-local" required {error} bind:value={chosen} />
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">Schedule</Button>
  {/snippet}
</Dialog>
