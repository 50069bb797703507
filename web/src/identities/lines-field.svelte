<script lang="ts">
  import type { HTMLTextareaAttributes } from 'svelte/elements';

  interface Props extends HTMLTextareaAttributes {
    label: string;
    value: string;
    help: string;
    error?: string;
  }

  let { label, value = $bindable(), help, error, ...rest }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <textarea
    {id}
    class="control"
    dir="auto"
    rows="3"
    aria-invalid={Boolean(error)}
    aria-describedby="{id}-note"
    bind:value
    {...rest}></textarea>
  <p id="{id}-note" class="small muted" class:error aria-live="polite">{error ?? help}</p>
</div>

<style>
  div {
    display: grid;
    gap: 4px;
  }
  label {
    font-weight: 500;
  }
  textarea {
    resize: vertical;
  }
  .error {
    color: var(--accent-ink);
  }
</style>
