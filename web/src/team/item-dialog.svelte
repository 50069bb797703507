<script lang="ts">
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';

  interface Props extends Closable<boolean> {
    title: string;
    /** By label. Those with no value are left out. */
    facts: Readonly<Record<string, string | undefined>>;
    /** The label of the button that makes a copy. */
    copy: string;
  }

  let { title, facts, copy, close }: Props = $props();
</script>

<Dialog {title} onclose={() => close()}>
  <p class="muted">This is your team’s. To change it, make a copy.</p>
  <dl class="stack">
    {#each Object.entries(facts).filter(([, value]) => value) as [label, value] (label)}
      <div>
        <dt class="muted small">{label}</dt>
        <dd dir="auto">{value}</dd>
      </div>
    {/each}
  </dl>
  {#snippet actions()}
    <Button onclick={() => close(true)}>{copy}</Button>
    <Button variant="primary" onclick={() => close()}>Done</Button>
  {/snippet}
</Dialog>

<style>
  dl,
  dd {
    margin: 0;
  }
  dd {
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
</style>
