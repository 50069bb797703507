<script lang="ts">
  import { FORMAT_TITLES, FORMATS } from '@sealwax/shared/draft/format';
  import type { Identity } from '@sealwax/shared/identity/identity';
  import { tick, untrack } from 'svelte';
  import CheckField from '../ui/check-field.svelte';
  import ChoiceField from '../ui/choice-field.svelte';
  import { relayStatus } from '../relay/status.svelte';
  import { settings } from '../settings/settings.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import LinesField from '../ui/lines-field.svelte';
  import { formOf, readForm } from './identity-form';
  import SecurityFields from './security-fields.svelte';

  interface Props extends Closable<Identity> {
    identity: Identity;
    others: readonly Identity[];
  }

  const FOR_ADDRESSES = { inputmode: 'email', autocapitalize: 'none', spellcheck: false } as const;

  let { identity, others, close }: Props = $props();
  let form = $state(untrack(() => formOf(identity)));
  let submitted = $state(false);
  const read = $derived(readForm(form, identity, others));
  const faults = $derived(submitted ? read.faults : {});
  const servers = $derived.by(() => {
    const known = relayStatus()?.servers ?? [];
    const { server: name } = identity;
    const isLost = name !== undefined && !known.some((server) => server.name === name);
    return isLost ? [...known, { name, label: `${name} (not on the relay)` }] : known;
  });

  async function save(): Promise<void> {
    if (read.identity) return close(read.identity);
    submitted = true;
    await tick();
    const faulty = document.querySelector<HTMLElement>('dialog[open] [aria-invalid="true"]');
    faulty?.closest('details')?.setAttribute('open', '');
    faulty?.focus();
  }
</script>

<Dialog
  title={identity.address ? 'Edit identity' : 'Add an identity'}
  onclose={close}
  onsubmit={save}
>
  <Field label="Name" autocomplete="name" data-autofocus bind:value={form.name} />
  <Field label="Address" {...FOR_ADDRESSES} error={faults.address} bind:value={form.address} />
  <LinesField label="Signature" help="Stands below each new message." bind:value={form.signature} />
  <CheckField label="Bcc to myself, for a copy in my mailbox" bind:checked={form.bccSelf} />
  <div>
    <details>
      <summary>More addresses and headers</summary>
      <div class="stack">
        <Field
          label="Other addresses"
          {...FOR_ADDRESSES}
          help="Mail written to one of these is answered from it."
          error={faults.otherAddresses}
          bind:value={form.otherAddresses}
        />
        <Field
          label="Reply-To"
          {...FOR_ADDRESSES}
          help="Where answers go, if not to this address."
          error={faults.replyTo}
          bind:value={form.replyTo}
        />
        <Field label="Organisation" autocomplete="organization" bind:value={form.organization} />
        <LinesField
          label="Default headers"
          help="One a line, as Name: value."
          autocapitalize="none"
          spellcheck="false"
          error={faults.headers}
          bind:value={form.headers}
        />
      </div>
    </details>
    <details>
      <summary>Signing and encryption</summary>
      <div class="stack"><SecurityFields bind:form /></div>
    </details>
    <details>
      <summary>{servers.length > 1 ? 'Format and server' : 'Format'}</summary>
      <div class="stack">
        <ChoiceField
          label="Format of new messages"
          options={[
            [undefined, `As in Settings: ${FORMAT_TITLES[settings().defaultFormat]}`],
            ...FORMATS.map((format) => [format, FORMAT_TITLES[format]] as const),
          ]}
          bind:value={form.format}
        />
        {#if servers.length > 1}
          <ChoiceField
            label="Outgoing server"
            options={[
              [undefined, 'The relay’s default'],
              ...servers.map(({ name, label }) => [name, label] as const),
            ]}
            bind:value={form.server}
          />
        {/if}
      </div>
    </details>
  </div>
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">Save</Button>
  {/snippet}
</Dialog>

<style>
  details {
    border-top: 1px solid var(--hairline);
  }
  summary {
    margin: 4px 0;
    font-weight: 500;
  }
  details > div {
    padding-bottom: 16px;
  }
</style>
