<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import type { Draft } from '@sealwax/shared/draft/draft';
  import { securityOf, splitBody } from '@sealwax/shared/mml/frame';
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import { METHOD_NAMES, MODE_NAMES } from '../compose/security-names';
  import { fileStemOf, subjectOf } from '../drafts/summary';
  import { openFile } from '../original/intake';
  import DeliveryReport from '../outbox/delivery-report.svelte';
  import SourceText from '../preview/source-text.svelte';
  import type { OutgoingMessage } from '../outbox/outgoing-message';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import { downloadMessage } from '../ui/download';

  let { message, close }: { message: OutgoingMessage & { draft: Draft } } & Closable<never> =
    $props();
  const subject = $derived(subjectOf(message.draft));
  const security = $derived(securityOf(message.draft.body));

  function answer(): void {
    const [delivery] = message.deliveries;
    if (delivery) void openFile(delivery.content);
    close();
  }
</script>

<Dialog title={subject} wide onclose={close}>
  {#if security}<p class="muted">
      {MODE_NAMES[security.mode]} with {METHOD_NAMES[security.method]}
    </p>{/if}
  <p class="text">{splitBody(message.draft.body).text}</p>
  {#each message.draft.files as { id, name, size } (id)}<p class="cluster">
      <Paperclip size={16} />{name} <span class="muted small">{formatSize(size)}</span>
    </p>{/each}
  {#if message.withoutAttachments}<p class="muted">
      The files were sent, but are left out of this copy.
    </p>{/if}
  <DeliveryReport deliveries={message.deliveries} />
  <details>
    <summary class="muted">Source</summary>
    {#each message.deliveries as { key, content } (key)}<SourceText {content} />{/each}
  </details>
  {#snippet actions()}
    <Button
      icon={Download}
      onclick={() =>
        message.deliveries.forEach(({ content }) =>
          downloadMessage(fileStemOf(message.draft), content),
        )}
    >
      Save as .eml
    </Button>
    <Button variant="primary" onclick={answer}>Answer or forward</Button>
  {/snippet}
</Dialog>

<style>
  .text {
    font-size: 1rem;
    white-space: pre-wrap;
  }
</style>
