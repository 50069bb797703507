<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import FieldFrame from './field-frame.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    help?: string;
    error?: string;
  }

  let { label, value = $bindable(), help, error, ...rest }: Props = $props();
</script>

<FieldFrame {label} {help} {error}>
  {#snippet children(ties)}
    <input {...ties} class="control" bind:value {...rest} />
  {/snippet}
</FieldFrame>
