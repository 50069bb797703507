<script lang="ts">
  import BadgeCheck from '@lucide/svelte/icons/badge-check';
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import type { SecurityMethod } from '@sealwax/shared/security/protector';
  import { recipientKey } from '@sealwax/shared/security/recipient-key';
  import { listKeys } from '../keys/key-store';
  import { liveQuery } from '../storage/changes.svelte';
  import { resolveKey } from './resolve-key';

  let { address, method }: { address: string; method: SecurityMethod } = $props();
  const key = liveQuery(() => statusOf(address, method));
  const usable = $derived(['found', 'verified', 'team'].includes(key.current ?? ''));
  const Glyph = $derived(key.current === 'verified' ? BadgeCheck : usable ? Lock : LockOpen);

  async function statusOf(wanted: string, by: SecurityMethod): Promise<string> {
    const { status, record } = await recipientKey(await listKeys(), wanted, by, new Date());
    return status === 'found' && record?.source === 'team' ? 'team' : status;
  }
</script>

{#if key.current}
  <button
    type="button"
    class="small"
    class:usable
    aria-label="Key of {address}: {key.current}"
    title={key.current === 'team' ? 'Your team’s key' : `Key ${key.current}`}
    onclick={() => resolveKey(address, method)}
  >
    <Glyph size={14} />
    {#if key.current === 'team'}Team{:else if key.current !== 'found'}{key.current === 'missing'
        ? 'no key'
        : key.current.replace('-', ' ')}{/if}
  </button>
{/if}

<style>
  button {
    position: relative;
    display: flex;
    flex: none;
    align-items: center;
    justify-content: flex-end;
    gap: 4px;
    min-width: 28px;
    padding-left: 8px;
    color: var(--accent-ink);
    font-weight: 500;
  }
  button::after {
    position: absolute;
    inset: -7px 0;
    content: '';
  }
  .usable {
    color: var(--success-ink);
  }
</style>
