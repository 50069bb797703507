<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import type { FinishedMessage } from '../worker/build';
  import Envelope from './envelope.svelte';
  import OutsideView from './outside-view.svelte';
  import PartTree from './part-tree.svelte';
  import type { Rendered } from './rendered';
  import RenderedView from './rendered-view.svelte';
  import SourceText from './source-text.svelte';

  interface Props extends Closable<'send' | 'save'> {
    message: FinishedMessage;
    rendered?: Rendered;
  }

  let { message, rendered, close }: Props = $props();
</script>

<Dialog title="Preview" wide onclose={close}>
  {#if rendered}<RenderedView {rendered} />{/if}
  {#if message.outside}<OutsideView
      headers={message.outside}
      copies={message.submissions.length}
    />{/if}
  <h3>Parts</h3>
  <PartTree parts={[message.outline]} />
  {#if message.articleFile}<h3>Exactly what is saved</h3>
    <SourceText content={message.articleFile} />{/if}
  {#each message.submissions as submission, index (index)}
    <h3>
      Exactly what is sent{message.submissions.length > 1
        ? `: copy ${index + 1} of ${message.submissions.length}`
        : ''}
    </h3>
    <Envelope envelope={submission} />
    <SourceText content={submission.content} />
  {/each}
  {#snippet actions()}
    <Button icon={Download} onclick={() => close('save')}>
      {message.submissions.length > 1
        ? `Save ${message.submissions.length} .eml files`
        : 'Save as .eml'}
    </Button>
    <Button variant="primary" onclick={() => close('send')}>Send this</Button>
  {/snippet}
</Dialog>
