<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import type { Attachment } from '@sealwax/shared/read/original';
  import Button from '../ui/button.svelte';
  import { download } from '../ui/download';
  import IconButton from '../ui/icon-button.svelte';
  import { openMessage } from './open-message';

  let { attachments }: { attachments: readonly Attachment[] } = $props();

  function contentOf({ bytes }: Attachment): Blob {
    return new Blob([bytes as Uint8Array<ArrayBuffer>]);
  }
</script>

<ul class="bare-list" aria-label="Files in the original">
  {#each attachments as attachment, index (index)}
    {@const { filename, type, bytes } = attachment}
    <li>
      <span class="name truncate" title={filename}>{filename}</span>
      <span class="size muted small">{formatSize(bytes.length)}</span>
      {#if type === 'message/rfc822'}<Button
          variant="quiet"
          onclick={() => openMessage(contentOf(attachment))}
        >
          Read
        </Button>{/if}
      <IconButton
        label="Save {filename}"
        icon={Download}
        onclick={() => download(filename, contentOf(attachment))}
      />
    </li>
  {/each}
</ul>

<style>
  li {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 2px 0;
    border-top: 1px solid var(--hairline);
  }
  .size {
    flex: 1 0 auto;
  }
</style>
