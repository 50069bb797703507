<script lang="ts">
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import { SECURITY_METHODS } from '@sealwax/shared/mml/secure-tag';
  import {
    formatFingerprint,
    isOwn,
    keysFor,
    kindFor,
    type KeyRecord,
  } from '@sealwax/shared/security/key-record';
  import { METHOD_NAMES } from '../compose/security-names';
  import CheckField from '../ui/check-field.svelte';
  import ChoiceField from '../ui/choice-field.svelte';
  import { standardOf, validityOf } from '../keys/key-labels';
  import { listKeys } from '../keys/key-store';
  import { settings } from '../settings/settings.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import type { IdentityForm } from './identity-form';

  let { form = $bindable() }: { form: IdentityForm } = $props();
  const keyring = liveQuery(listKeys);
  const keys = $derived([
    ...new Set(
      mailboxesIn(`${form.address}, ${form.otherAddresses}`)
        .flatMap(({ address }) => keysFor(keyring.current ?? [], address))
        .filter((key) => isOwn(key) && !key.revoked),
    ),
  ]);

  function titleOf(key: KeyRecord): string {
    const ending = formatFingerprint(key.fingerprint.slice(-16));
    return `${standardOf(key)} ${ending} · ${validityOf(key, new Date()).text}`;
  }

  function chosenKey(): string | undefined {
    return keys.find(({ fingerprint }) => fingerprint === form.key)?.fingerprint;
  }

  /** The method follows, or the key would never be used. */
  function chooseKey(fingerprint: string | undefined): void {
    form.key = fingerprint;
    const kind = keys.find((key) => key.fingerprint === fingerprint)?.kind;
    if (kind && kind !== kindFor(form.method ?? settings().securityMethod)) {
      form.method = kind === 'x509' ? 'smime' : 'pgpmime';
    }
  }
</script>

<div>
  <CheckField label="Sign new messages" bind:checked={form.sign} />
  <CheckField label="Encrypt new messages" bind:checked={form.encrypt} />
</div>
<ChoiceField
  label="Method"
  options={[
    [undefined, `As in Settings: ${METHOD_NAMES[settings().securityMethod]}`],
    ...SECURITY_METHODS.map((method) => [method, METHOD_NAMES[method]] as const),
  ]}
  bind:value={form.method}
/>
{#if keys.length > 0}
  <ChoiceField
    label="Key"
    options={[
      [undefined, 'The newest for the address'],
      ...keys.map((key) => [key.fingerprint, titleOf(key)] as const),
    ]}
    bind:value={chosenKey, chooseKey}
  />
{:else}
  <p class="small muted">This address has no key yet. Make or import one under Keys.</p>
{/if}
