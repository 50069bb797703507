<script lang="ts">
  import { acceptKey, rivalsOf } from '@sealwax/shared/security/admit-key';
  import { isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';
  import { liveQuery } from '../storage/changes.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Notice from '../ui/notice.svelte';
  import { showError } from '../ui/toasts.svelte';
  import Fingerprint from './fingerprint.svelte';
  import KeyFacts from './key-facts.svelte';
  import { compareFingerprint, isRoot } from './key-labels';
  import { deleteKey, listKeys, updateKeys } from './key-store';

  let { fingerprint, close }: { fingerprint: string } & Closable<void> = $props();
  const keys = liveQuery(listKeys);
  const record = $derived(keys.current?.find((key) => key.fingerprint === fingerprint));
  const rivals = $derived(record ? rivalsOf(keys.current ?? [], record) : []);
  const successor = $derived(
    keys.current?.find(
      (key) =>
        record &&
        key.trust === 'pending' &&
        record.trust !== 'pending' &&
        rivalsOf([record], key).length > 0,
    ),
  );
  const isOthers = $derived(record && !isOwn(record) && !isRoot(record));
  const isIdle = $derived(record?.trust === 'pending' || record?.trust === 'replaced');
  let typed = $state('');
  const comparison = $derived(compareFingerprint(fingerprint, typed));

  function setTrust(trust?: 'verified'): void {
    const change = (known: readonly KeyRecord[]): KeyRecord[] =>
      known
        .filter((key) => key.fingerprint === fingerprint)
        .flatMap((key) => (isIdle ? acceptKey(known, key, trust) : [{ ...key, trust }]));
    updateKeys(change).then(() => close(), showError);
  }
</script>

<Dialog title={record?.kind === 'x509' ? 'Certificate' : 'Key'} onclose={() => close()}>
  {#if record}
    {#if record.trust === 'pending'}
      <Notice tone="warning">
        This is not the key that you had for this address. Its owner may have a new one, or someone
        may be posing as them.
        {#each rivals.filter(({ trust }) => trust !== 'replaced') as rival (rival.fingerprint)}
          <p>Until now:</p>
          <Fingerprint fingerprint={rival.fingerprint} />
        {/each}
      </Notice>
    {:else if successor}
      <Notice tone="warning">
        A different key has arrived for this address.
        {#snippet actions()}
          <Button onclick={() => ([fingerprint, typed] = [successor.fingerprint, ''])}>
            Review the new key
          </Button>
        {/snippet}
      </Notice>
    {/if}
    <KeyFacts {record} />
    {#if isOwn(record)}
      <p class="muted">
        Read the fingerprint out to people who want to be sure that this is yours.
      </p>
    {:else}
      <Field
        label="Compare the fingerprint"
        autocomplete="off"
        spellcheck="false"
        help={comparison === 'same'
          ? 'The fingerprints are the same.'
          : 'Get it from the owner in person or by phone, not by mail. Read along, or paste it here.'}
        error={comparison === 'differs' ? 'The fingerprints differ. Do not trust this key.' : ''}
        bind:value={typed}
      />
    {/if}
  {:else if keys.current}
    <p>This key is not among your keys.</p>
  {/if}
  {#snippet actions()}
    {#if record?.trust === 'pending'}
      <Button onclick={() => deleteKey(record).then(() => close(), showError)}>Reject</Button>
    {/if}
    {#if isOthers && isIdle}
      <Button disabled={comparison === 'differs'} onclick={() => setTrust()}>Accept</Button>
    {/if}
    {#if isOthers && record?.trust === 'verified'}
      <Button onclick={() => setTrust()}>Mark as not verified</Button>
    {:else if isOthers && !record?.revoked}
      <Button
        variant="primary"
        disabled={comparison === 'differs'}
        onclick={() => setTrust('verified')}
      >
        {isIdle ? 'Accept as verified' : 'Mark as verified'}
      </Button>
    {:else}
      <Button onclick={() => close()}>Done</Button>
    {/if}
  {/snippet}
</Dialog>
