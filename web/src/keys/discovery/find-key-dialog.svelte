<script lang="ts">
  import FileKey from '@lucide/svelte/icons/file-key';
  import MailOpen from '@lucide/svelte/icons/mail-open';
  import Search from '@lucide/svelte/icons/search';
  import { inspectAddress, type AddressInspection } from '@sealwax/shared/address/idna';
  import { mailboxesIn } from '@sealwax/shared/address/parse-list';
  import { lookupSources } from '@sealwax/shared/security/discovery/sources';
  import type { KeyRecord } from '@sealwax/shared/security/key-record';
  import { onDestroy, untrack } from 'svelte';
  import { settings } from '../../settings/settings.svelte';
  import { goTo, type Route } from '../../shell/router.svelte';
  import { liveQuery } from '../../storage/changes.svelte';
  import Button from '../../ui/button.svelte';
  import Dialog from '../../ui/dialog.svelte';
  import { openDialog, type Closable } from '../../ui/dialogs.svelte';
  import Field from '../../ui/field.svelte';
  import { showError } from '../../ui/toasts.svelte';
  import ImportKeyDialog from '../import-key-dialog.svelte';
  import { listKeys } from '../key-store';
  import { KeySearch } from './key-search.svelte';
  import SourceRow from './source-row.svelte';

  interface Props extends Closable<boolean> {
    address?: string;
    kind?: KeyRecord['kind'];
  }

  let { address, kind, close }: Props = $props();
  const known = liveQuery(listKeys);
  const search = new KeySearch();
  let typed = $state(untrack(() => address) ?? '');
  let ascii = $state('');
  let error = $state('');
  const sources = $derived(lookupSources(ascii, settings(), kind));
  const noun = $derived(kind === 'x509' ? 'certificate' : 'key');
  const isFresh = $derived(Object.keys(search.results).length === 0);

  onDestroy(() => search.clear());

  /** Undefined if the text changed meanwhile. */
  async function inspect(text: string): Promise<AddressInspection | undefined> {
    const [mailbox, ...others] = mailboxesIn(text);
    const forms = await inspectAddress(mailbox && others.length === 0 ? mailbox.address : text);
    if (text !== typed) return undefined;
    ascii = forms.kind === 'valid' ? forms.ascii : '';
    return forms;
  }

  $effect(() => {
    search.clear();
    error = '';
    inspect(typed).catch(showError);
  });

  async function onsubmit(): Promise<void> {
    const forms = await inspect(typed);
    if (forms?.kind === 'valid') search.start(sources, forms.ascii);
    else if (forms) error = typed.trim() ? forms.reason : 'Enter an address.';
  }

  async function importKey(): Promise<void> {
    if (await openDialog(ImportKeyDialog, {})) close(true);
  }

  function leaveFor(route: Route): void {
    close(false);
    goTo(route);
  }
</script>

<Dialog title="Find a {noun}" onclose={close} {onsubmit}>
  <Field
    label="Address"
    inputmode="email"
    autocapitalize="off"
    spellcheck="false"
    readonly={address !== undefined}
    data-autofocus={address ? undefined : true}
    bind:value={typed}
    {error}
  />
  {#if sources.length > 0}
    <div>
      <p class="muted small">
        Looking up tells the {sources.length === 1 ? 'server' : 'servers'} below your IP address and whose
        {noun} you want.
      </p>
      <ul class="bare-list">
        {#each sources as source (source.name)}
          <SourceRow
            {source}
            result={search.results[source.name]}
            known={known.current ?? []}
            ontaken={() => close(true)}
          />
        {/each}
      </ul>
    </div>
  {:else if kind === 'x509'}
    <p class="muted">
      Looking up a certificate needs a DNS-over-HTTPS resolver, named in Settings.
    </p>
  {:else if ascii}
    <p class="muted">This domain can have no key directory. Name a keyserver in Settings.</p>
  {/if}
  <div class="cluster">
    {#if sources.length > 0 || (kind !== 'x509' && !ascii)}
      <Button
        variant={isFresh ? 'primary' : 'outline'}
        type="submit"
        icon={Search}
        data-autofocus={address ? true : undefined}
      >
        {isFresh ? 'Look up' : 'Look up again'}
      </Button>
    {/if}
    <Button variant="quiet" onclick={() => leaveFor('settings')}>Choose servers</Button>
  </div>
  <div class="other">
    <p class="muted small">Or get it without asking a server:</p>
    <div class="cluster">
      <Button icon={FileKey} onclick={importKey}>Import or paste</Button>
      <Button icon={MailOpen} onclick={() => leaveFor('open')}>Open a message from them</Button>
    </div>
  </div>
</Dialog>

<style>
  p.small {
    margin-bottom: 8px;
  }
  .other {
    padding-top: 12px;
    border-top: 1px solid var(--hairline);
  }
</style>
