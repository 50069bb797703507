<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import UserRound from '@lucide/svelte/icons/user-round';
  import { formatMailbox } from '@sealwax/shared/address/format';
  import type { Identity } from '@sealwax/shared/identity/identity';
  import { renewBlankDraft } from '../compose/open-draft.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import { deleteIdentity, saveIdentity } from '../storage/identities';
  import { newId } from '../storage/new-id';
  import FaultNotice from '../team/fault-notice.svelte';
  import { isTeams } from '../team/held';
  import { showTeamItem } from '../team/show-item';
  import { ask } from '../ui/ask';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Menu from '../ui/menu.svelte';
  import Page from '../ui/page.svelte';
  import { defaultFrom, setDefaultFrom } from './default-from';
  import IdentityDialog from './identity-dialog.svelte';
  import { factsOf } from './identity-facts';
  import { knownIdentities, newIdentity } from './known-identities';

  const identities = liveQuery(knownIdentities);
  const from = liveQuery(defaultFrom);
  const all = $derived(identities.current ?? []);

  async function edit(identity: Identity): Promise<void> {
    const isDefault = (await defaultFrom()) === '' || identity.address === all[0]?.address;
    const edited = await openDialog(IdentityDialog, {
      identity,
      others: all.filter((other) => other.id !== identity.id && !isTeams(other)),
    });
    if (!edited) return;
    await saveIdentity({ ...edited, remembered: false });
    if (isDefault) await setDefaultFrom(formatMailbox(edited));
    await renewBlankDraft();
  }

  function copy(identity: Identity): Promise<void> {
    return edit({ ...identity, id: newId() });
  }

  async function open(identity: Identity): Promise<void> {
    if (!isTeams(identity)) return edit(identity);
    const title = identity.name || identity.address;
    if (await showTeamItem(title, factsOf(identity), 'Copy to my identities')) await copy(identity);
  }

  async function makeDefault(identity: Identity): Promise<void> {
    if (all[0] && !isTeams(all[0])) await saveIdentity(all[0]);
    await setDefaultFrom(formatMailbox(identity));
    await renewBlankDraft();
  }

  async function remove(identity: Identity): Promise<void> {
    const message =
      'Replies no longer count its addresses as yours, and news articles posted from it can no longer be cancelled.';
    if (!(await ask({ title: `Delete ${identity.address}?`, message, yes: 'Delete' }))) return;
    const next = all.find((other) => other !== identity && !isTeams(other));
    if (identity === all[0]) await setDefaultFrom(next ? formatMailbox(next) : '');
    await deleteIdentity(identity.id);
    await renewBlankDraft();
  }
</script>

<Page title="Identities">
  {#snippet actions()}
    <Button onclick={() => edit(newIdentity({ name: '', address: '' }))}>Add an identity</Button>
  {/snippet}
  <FaultNotice places={['identities.json']} />
  {#if identities.current?.length === 0}
    <EmptyState icon={UserRound} title="No identities yet">
      Add the addresses that are yours, each with its own signature. A reply starts from the one
      that was written to.
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each all as identity, index (identity.id)}
        <ListRow
          title={identity.name || identity.address}
          detail={[
            ...(isTeams(identity) ? ['Team'] : []),
            ...(index === 0 && from.current ? ['Default'] : []),
            identity.address,
            ...identity.otherAddresses,
          ].join(' · ')}
          onopen={() => open(identity)}
        >
          {#snippet actions()}
            <Menu
              label="Actions for {identity.address}"
              icon={Ellipsis}
              iconOnly="always"
              items={() => [
                ...(index > 0 || !from.current
                  ? [{ title: 'Make default', run: () => makeDefault(identity) }]
                  : []),
                isTeams(identity)
                  ? { title: 'Copy to my identities', run: () => copy(identity) }
                  : { title: 'Delete', run: () => remove(identity) },
              ]}
            />
          {/snippet}
        </ListRow>
      {/each}
    </ul>
  {/if}
</Page>
