<script lang="ts">
  import { securityOf } from '@sealwax/shared/mml/frame';
  import type { SecurityMethod } from '@sealwax/shared/security/protector';
  import { METHOD_NAMES, MODE_NAMES } from './security-names';
  import { setSwitches } from './security-switches';
  import type { Session } from './session.svelte';

  let { session }: { session: Session } = $props();
  const request = $derived(securityOf(session.frame.secure));
</script>

{#if request}
  <p class="muted small">
    {MODE_NAMES[request.mode]} with
    <select
      aria-label="Security method"
      value={request.method}
      onchange={({ currentTarget }) =>
        setSwitches(session, { method: currentTarget.value as SecurityMethod })}
    >
      {#each Object.entries(METHOD_NAMES) as [value, label] (value)}<option {value}>
          {label}
        </option>{/each}
    </select>
  </p>
{/if}

<style>
  select {
    min-height: var(--control);
    border: 0;
    background: var(--paper);
    color: var(--ink);
    font-weight: 500;
    outline-offset: -2px;
    field-sizing: content;
  }
</style>
