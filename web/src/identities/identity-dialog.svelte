<script lang="ts">
  import { parseAddressList } from '@sealwax/shared/address/parse-list';
  import type { Identity } from '@sealwax/shared/identity/identity';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';

  let { identity, close }: { identity: Identity } & Closable<Identity> = $props();
  let name = $derived(identity.name);
  let address = $derived(identity.address);
  let others = $derived(identity.otherAddresses.join(', '));
  let submitted = $state(false);

  function read(text: string): { addresses: string[]; fault?: string } {
    const entries = parseAddressList(text);
    const invalid = entries.find((entry) => entry.kind === 'invalid');
    return {
      addresses: entries.flatMap((entry) =>
        entry.kind === 'mailbox' ? [entry.mailbox.address] : [],
      ),
      fault: invalid && `“${invalid.text}”: ${invalid.reason}`,
    };
  }

  const main = $derived(read(address));
  const further = $derived(read(others));
  const mainFault = $derived(
    main.fault ?? (main.addresses.length === 1 ? undefined : 'Enter one address.'),
  );

  function save(): void {
    submitted = true;
    const [first] = main.addresses;
    if (!first || mainFault || further.fault) return;
    close({ ...identity, name: name.trim(), address: first, otherAddresses: further.addresses });
  }
</script>

<Dialog
  title={identity.address ? 'Edit identity' : 'Add an identity'}
  onclose={close}
  onsubmit={save}
>
  <Field label="Name" autocomplete="name" data-autofocus bind:value={name} />
  <Field
    label="Address"
    inputmode="email"
    autocapitalize="none"
    spellcheck="false"
    error={submitted ? mainFault : undefined}
    bind:value={address}
  />
  <Field
    label="Other addresses"
    inputmode="email"
    autocapitalize="none"
    spellcheck="false"
    help="Mail written to one of these is answered from it."
    error={submitted ? further.fault : undefined}
    bind:value={others}
  />
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">Save</Button>
  {/snippet}
</Dialog>
