<script lang="ts">
  import { hasPlaceholder } from '@sealwax/shared/patches/series';
  import { untrack } from 'svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Notice from '../ui/notice.svelte';
  import type { Common, Member } from './members';

  type Next = 'send' | 'close' | Member;

  interface Props extends Closable<{ common: Common; next: Next }> {
    members: readonly Member[];
    initial: Common;
  }

  let { members, initial, close }: Props = $props();
  const common = $state(untrack(() => ({ ...initial })));
  const drafts = $derived(members.filter((member) => member.folder === 'drafts'));
  const unwritten = $derived(drafts.find(({ draft }) => hasPlaceholder(draft)));

  function detail(member: Member): string {
    if (member.folder !== 'drafts')
      return member.folder === 'sent' ? 'Sent' : 'In the Outbox: send it from there first';
    return member.draft.files.some(({ id }) => id === 'diff')
      ? 'Draft. Its diff has CR or non-UTF-8 bytes, so it is attached unchanged'
      : 'Draft. Open it to read or edit it';
  }

  function finish(next: Next): void {
    close({ common: { ...common }, next });
  }
</script>

<Dialog title="Patch series" wide onclose={() => finish('close')}>
  <Field label="From" autocapitalize="off" bind:value={common.From} />
  <Field label="To" autocapitalize="off" inputmode="email" bind:value={common.To} />
  <Field label="Cc" autocapitalize="off" inputmode="email" bind:value={common.Cc} />
  <label><input type="checkbox" bind:checked={common.sign} /> Sign each message</label>
  {#if unwritten}
    <Notice tone="warning">
      The cover letter still has git’s placeholder for its subject or text.
    </Notice>
  {/if}
  <ol class="bare-list" aria-label="Messages, in the order of sending">
    {#each members as member (member.id)}
      <ListRow title={member.subject} detail={detail(member)} onopen={() => finish(member)} />
    {/each}
  </ol>
  {#snippet actions()}
    <Button onclick={() => finish('close')}>Finish later</Button>
    <Button variant="primary" onclick={() => finish(unwritten ?? 'send')}>
      {#if unwritten}Write the cover letter{:else if drafts.length > 1}Send {drafts.length} in order{:else}Send
        it{/if}
    </Button>
  {/snippet}
</Dialog>

<style>
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: var(--control);
  }
</style>
