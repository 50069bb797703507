<script lang="ts">
  import { isOwn } from '@sealwax/shared/security/key-record';
  import { liveQuery } from '../storage/changes.svelte';
  import { database } from '../storage/database';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Notice from '../ui/notice.svelte';
  import { relayStatus } from './status.svelte';

  let { close }: Closable<'keep' | 'erase'> = $props();
  let erase = $state(false);
  const held = liveQuery(async () => {
    const opened = await database();
    return {
      unsent: await opened.count('outbox'),
      hasKeys: (await opened.getAll('keys')).some(isOwn),
    };
  });
</script>

<Dialog title="Sign out?" onclose={close} onsubmit={() => close(erase ? 'erase' : 'keep')}>
  <p>Your drafts, sent mail, contacts and keys stay in this browser for when you sign in again.</p>
  <label class="cluster">
    <input type="checkbox" bind:checked={erase} /> Erase them from this browser
  </label>
  {#if relayStatus()?.auth === 'proxy' && !relayStatus()?.signOutUrl}
    <Notice tone="warning">
      Your organisation’s sign-in stays open, and Sealwax cannot end it. Sign out there too, or
      close the browser.
    </Notice>
  {/if}
  {#if held.current?.unsent}
    <Notice tone="warning">
      Mail is still waiting in the Outbox. {erase
        ? 'It will never be sent.'
        : 'It cannot go until you sign in again.'}
    </Notice>
  {/if}
  {#if erase && held.current?.hasKeys}
    <Notice tone="warning">
      Your private keys are erased too. Without a backup, mail encrypted to them can never be read.
    </Notice>
  {/if}
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">{erase ? 'Erase and sign out' : 'Sign out'}</Button>
  {/snippet}
</Dialog>

<style>
  label {
    min-height: var(--control);
  }
</style>
