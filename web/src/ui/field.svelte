<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string;
    help?: string;
    error?: string;
  }

  let { label, value = $bindable(), help, error, ...rest }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  <input
    {id}
    class="control"
    aria-invalid={Boolean(error)}
    aria-describedby="{id}-note"
    bind:value
    {...rest}
  />
  <p id="{id}-note" class="small muted" class:error aria-live="polite">{error || help}</p>
</div>

<style>
  div {
    display: grid;
    gap: 4px;
  }
  label {
    font-weight: 500;
  }
  .error {
    color: var(--accent-ink);
  }
</style>
