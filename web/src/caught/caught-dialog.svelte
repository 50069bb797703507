<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { CaughtMessage } from '@sealwax/shared/protocol/status';
  import Envelope from '../preview/envelope.svelte';
  import SourceText from '../preview/source-text.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import { downloadMessage } from '../ui/download';

  let { message, content, close }: { message: CaughtMessage; content: Blob } & Closable<never> =
    $props();
</script>

<Dialog title="As the server received it" wide onclose={close}>
  <Envelope envelope={message} />
  <SourceText {content} />
  {#snippet actions()}
    <Button icon={Download} onclick={() => downloadMessage('caught', content)}>Save as .eml</Button>
  {/snippet}
</Dialog>
