<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { removeHeader } from '@sealwax/shared/draft/headers';
  import type { Snippet } from 'svelte';
  import IconButton from '../ui/icon-button.svelte';
  import { fieldId, fieldLabel, fixedFields } from './field-names';
  import type { Session } from './session.svelte';

  let { session, name, children }: { session: Session; name: string; children: Snippet } = $props();
  const fixed = $derived(fixedFields(session.draft).includes(name));
  const label = $derived(fixed ? name.replace('Resent-', '') : fieldLabel(name));
</script>

<div class="row">
  <label for={fieldId(name)}>{label}</label>
  {@render children()}
  {#if !fixed}
    <span>
      <IconButton
        label="Remove {label}"
        icon={X}
        onclick={() =>
          session.apply({
            draft: { ...session.draft, headers: removeHeader(session.frame.headers, name) },
          })}
      />
    </span>
  {/if}
</div>

<style>
  .row {
    position: relative;
    display: flex;
    align-items: flex-start;
    border-bottom: 1px solid var(--hairline);
    font-size: 1rem;
  }
  .row:focus-within {
    border-color: var(--focus);
  }
  label {
    flex: none;
    min-width: var(--label, 4.25rem);
    max-width: 50%;
    padding-right: 12px;
    overflow: hidden;
    color: var(--muted);
    font-size: var(--text-ui);
    line-height: 44px;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  span {
    display: grid;
    align-items: center;
    height: 44px;
  }
  .row :global(input) {
    flex: 1 1 24px;
    width: 0;
    height: 44px;
    padding: 0;
    border: 0;
    outline: 0;
    background: none;
    text-overflow: ellipsis;
  }
  .row :global(input:focus) {
    flex-basis: 7rem;
  }
</style>
