<script lang="ts">
  import type { Finding } from '@sealwax/shared/checks/finding';
  import { currentRoute } from '../shell/router.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import FindingList from './finding-list.svelte';
  import RecipientSummary from './recipient-summary.svelte';
  import type { Session } from './session.svelte';

  interface Props extends Closable<true> {
    session: Session;
    findings: Finding[];
    recheck: () => Promise<Finding[]>;
    confirmSend: boolean;
  }

  let { session, findings, recheck, confirmSend, close }: Props = $props();

  async function handled(): Promise<void> {
    if (currentRoute() === 'settings') return close();
    findings = await recheck();
    // The button that was pressed may be gone.
    document.getElementById('keep-writing')?.focus();
  }
</script>

<Dialog title={confirmSend ? 'Send this message?' : 'Before it goes'} onclose={close}>
  {#if confirmSend}<RecipientSummary draft={session.draft} />{/if}
  <FindingList {session} {findings} onhandled={handled} />
  {#if findings.length === 0 && !confirmSend}<p>Everything is in order now.</p>{/if}
  {#snippet actions()}
    <Button id="keep-writing" data-autofocus onclick={() => close()}>Keep writing</Button>
    <Button
      variant="primary"
      disabled={findings.some(({ severity }) => severity === 'error')}
      onclick={() => close(true)}
    >
      {findings.length > 0 ? 'Send anyway' : 'Send now'}
    </Button>
  {/snippet}
</Dialog>
