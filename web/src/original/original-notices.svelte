<script lang="ts">
  import { explainBounce } from '@sealwax/shared/respond/bounce/explain';
  import { hasBody, returnedMessage } from '@sealwax/shared/respond/bounce/returned-message';
  import { CHARSET_CHOICES } from '@sealwax/shared/read/charset-choices';
  import Button from '../ui/button.svelte';
  import Notice from '../ui/notice.svelte';
  import { answer, chooseCharset, RESPONSE_TITLES } from './answer';
  import type { OpenedMessage } from './shown-original.svelte';

  let { message, choosingCharset }: { message: OpenedMessage; choosingCharset: boolean } = $props();
  const { original } = $derived(message);
  const failures = $derived(explainBounce(original));
  const returned = $derived(failures && returnedMessage(original));
</script>

{#if failures}
  <Notice tone="warning">
    <strong>This is a delivery report.</strong>
    {#each failures as { address, reason }, index (index)}<p>
        {address ? `${address}: ` : ''}{reason}
      </p>{/each}
    {#if !returned}
      <p>It does not hold the message that bounced. Look for that in Sent.</p>
    {:else if !hasBody(returned)}
      <p>It holds only the headers of the message that bounced, not its text.</p>
    {/if}
    {#snippet actions()}{#if returned}<Button onclick={() => answer('recover', message)}>
          {RESPONSE_TITLES.recover}
        </Button>{/if}{/snippet}
  </Notice>
{/if}
{#each original.warnings as warning, index (index)}<Notice tone="warning">{warning}</Notice>{/each}
{#if choosingCharset || message.charset !== undefined || original.isCharsetInDoubt}
  <label>
    <span class="muted">Character set</span>
    <select
      class="control"
      value={message.charset ?? original.charset}
      onchange={({ currentTarget }) => chooseCharset(message, currentTarget.value)}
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
