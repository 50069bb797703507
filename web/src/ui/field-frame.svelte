<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLAttributes } from 'svelte/elements';

  interface Props {
    label: string;
    help?: string;
    error?: string;
    /** The control, given the attributes that tie it to the label and the note. */
    children: Snippet<
      [Pick<HTMLAttributes<HTMLElement>, 'id' | 'aria-invalid' | 'aria-describedby'>]
    >;
  }

  let { label, help, error, children }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label for={id}>{label}</label>
  {@render children({ id, 'aria-invalid': Boolean(error), 'aria-describedby': `${id}-note` })}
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
