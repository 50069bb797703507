<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import ShieldCheck from '@lucide/svelte/icons/shield-check';
  import ShieldOff from '@lucide/svelte/icons/shield-off';
  import { describeProtection } from '@sealwax/shared/security/unseal/describe';
  import type { Protection } from '@sealwax/shared/security/unseal/protection';
  import { untrack } from 'svelte';
  import { listKeys } from '../keys/key-store';
  import { liveQuery } from '../storage/changes.svelte';
  import Button from '../ui/button.svelte';
  import Notice from '../ui/notice.svelte';
  import { showError } from '../ui/toasts.svelte';
  import { reread, unlocked } from './read-original';
  import type { OpenedMessage } from './shown-original.svelte';

  let { message, protection }: { message: OpenedMessage; protection: Protection } = $props();
  const GLYPHS = {
    encryption: { success: Lock, info: LockOpen },
    signature: { success: ShieldCheck, info: ShieldOff },
  };
  const keys = liveQuery(listKeys);
  const keyring = $derived(keys.current && JSON.stringify(keys.current));

  // A key that was added, verified or revoked changes what can be said.
  $effect(() => {
    if (keyring) untrack(() => reread(message)).catch(showError);
  });
</script>

<ul class="bare-list" aria-label="Security">
  {#each describeProtection(protection) as { about, tone, text }, index (index)}
    {#if tone === 'warning' || tone === 'error' || about === 'sender'}
      <li>
        <Notice {tone}>
          {text}
          {#snippet actions()}
            {#if about === 'encryption' && protection.encryption.state === 'locked'}
              <Button onclick={() => unlocked(message)}>Unlock</Button>
            {/if}
          {/snippet}
        </Notice>
      </li>
    {:else}
      {@const Glyph = GLYPHS[about][tone]}
      <li class="fact {tone}"><Glyph size={16} /><span>{text}</span></li>
    {/if}
  {/each}
</ul>

<style>
  ul {
    display: grid;
    gap: 6px;
  }
  .fact {
    display: flex;
    gap: 8px;
    color: var(--muted);
    overflow-wrap: anywhere;
  }
  .fact > :global(svg) {
    flex: none;
    margin-top: 0.2em;
  }
  .success {
    color: var(--success-ink);
  }
</style>
