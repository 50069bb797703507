<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';
  import FieldFrame from './field-frame.svelte';

  interface Props extends HTMLTextareaAttributes {
    label: string;
    value: string;
    help: string;
    error?: string;
  }

  let { label, value = $bindable(), help, error, ...rest }: Props = $props();
</script>

<FieldFrame {label} {help} {error}>
  {#snippet children(ties)}
    <textarea {...ties} class="control" dir="auto" rows="3" bind:value {...rest}></textarea>
  {/snippet}
</FieldFrame>

<style>
  textarea {
    resize: vertical;
  }
</style>
