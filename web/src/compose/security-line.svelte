<script lang="ts">
  import type { SecurityMethod } from '@sealwax/shared/security/protector';
  import { setSwitches, switchesOf } from './security-switches';
  import type { Session } from './session.svelte';

  let { session }: { session: Session } = $props();
  const METHODS = { pgpmime: 'OpenPGP', pgp: 'Inline PGP', smime: 'S/MIME' };
  const { sign, encrypt, method } = $derived(switchesOf(session));
</script>

{#if sign || encrypt}
  <p class="muted small">
    {sign && encrypt ? 'Signed and encrypted' : sign ? 'Signed' : 'Encrypted'} with
    <select
      aria-label="Security method"
      value={method}
      onchange={({ currentTarget }) =>
        setSwitches(session, { method: currentTarget.value as SecurityMethod })}
    >
      {#each Object.entries(METHODS) as [value, label] (value)}<option {value}>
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
