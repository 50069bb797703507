<script lang="ts">
  import { explainBounce } from '@sealwax/shared/respond/bounce/explain';
  import { CHARSET_CHOICES } from '@sealwax/shared/read/charset-choices';
  import Button from '../ui/button.svelte';
  import Notice from '../ui/notice.svelte';
  import { answer, RESPONSE_TITLES } from './answer';
  import { openMessage } from './open-message';
  import type { OpenedMessage } from './shown-original.svelte';

  let { message, choosingCharset }: { message: OpenedMessage; choosingCharset: boolean } = $props();
  const { original, content } = $derived(message);
  const failures = $derived(explainBounce(original));
</script>

{#if failures}
  <Notice tone="warning">
    <strong>This is a delivery report.</strong>
    {#each failures as { address, reason }, index (index)}<p>
        {address ? `${address}: ` : ''}{reason}
      </p>{/each}
    {#snippet actions()}<Button onclick={() => answer('recover', message)}>
        {RESPONSE_TITLES.recover}
      </Button>{/snippet}
  </Notice>
{/if}
{#each original.warnings as warning, index (index)}<Notice tone="warning">{warning}</Notice>{/each}
{#if choosingCharset || original.warnings.length > 0}
  <label>
    <span class="muted">Character set</span>
    <select
      class="control"
      value={original.charset}
      onchange={({ currentTarget }) => openMessage(content, currentTarget.value)}
    >
      {#if !CHARSET_CHOICES.some(({ name }) => name === original.charset)}<option>
          {original.charset}
        </option>{/if}
      {#each CHARSET_CHOICES as { name, label } (name)}<option value={name}>{label}</option>{/each}
    </select>
  </label>
{/if}

<style>
  label {
    display: flex;
    align-items: center;
    gap: 12px;
    white-space: nowrap;
  }
</style>
