<script lang="ts">
  import type { Finding } from '@sealwax/shared/checks/finding';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import FindingList from './finding-list.svelte';
  import type { Session } from './session.svelte';

  let { session, findings, close }: { session: Session; findings: Finding[] } & Closable<true> =
    $props();

  function fixed(finding: Finding): void {
    findings = findings.filter((other) => other !== finding);
  }
</script>

<Dialog title="Before it goes" onclose={close}>
  <FindingList {session} {findings} onfixed={fixed} />
  {#if findings.length === 0}<p>Everything is in order now.</p>{/if}
  {#snippet actions()}
    <Button data-autofocus onclick={() => close()}>Keep writing</Button>
    <Button variant="primary" onclick={() => close(true)}>
      {findings.length > 0 ? 'Send anyway' : 'Send now'}
    </Button>
  {/snippet}
</Dialog>
