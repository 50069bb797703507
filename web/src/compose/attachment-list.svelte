<script lang="ts">
  import Paperclip from '@lucide/svelte/icons/paperclip';
  import X from '@lucide/svelte/icons/x';
  import type { DraftFile } from '@sealwax/shared/draft/draft';
  import { attachedName } from '@sealwax/shared/mml/frame';
  import { readTag } from '@sealwax/shared/mml/tag';
  import { formatSize } from '@sealwax/shared/protocol/limits';
  import { download } from '../ui/download';
  import IconButton from '../ui/icon-button.svelte';
  import { removeAttachment } from './attach';
  import type { Session } from './session.svelte';

  let { session }: { session: Session } = $props();

  async function save(file: DraftFile): Promise<void> {
    const content = await session.fileContent(file.id);
    if (content) download(file.name, content);
  }

  async function edit(tag: string, file: DraftFile): Promise<void> {
    await (await import('../mml/edit-tag')).editAttachment(session, tag, () => void save(file));
  }
</script>

{#if session.frame.attachments.length > 0}
  <ul class="bare-list cluster" aria-label="Attachments">
    {#each session.frame.attachments as tag, index (index)}
      {@const name = attachedName(tag)}
      {@const file = session.frame.files.find((other) => other.name === name)}
      <li>
        <button
          type="button"
          title={name}
          aria-haspopup="dialog"
          disabled={!file}
          onclick={() => file && edit(tag, file)}
        >
          <Paperclip size={16} color="var(--muted)" />
          <span class="truncate">
            {readTag(tag, 0)?.attributes.get('recipient-filename') || name}
          </span>
          <span class="size muted small">{file ? formatSize(file.size) : 'missing'}</span>
        </button>
        <IconButton label="Remove {name}" icon={X} onclick={() => removeAttachment(session, tag)} />
      </li>
    {/each}
  </ul>
{/if}

<style>
  ul {
    padding: 8px 0;
  }
  li {
    display: flex;
    max-width: min(22rem, 100%);
    border: 1px solid var(--hairline);
    border-radius: var(--radius);
  }
  button {
    display: flex;
    align-items: center;
    gap: 8px;
    min-width: 0;
    padding-left: 10px;
  }
  .size {
    flex: none;
  }
  /* One row that scrolls sideways leaves the text its room above the keyboard. */
  @media (max-width: 720px) {
    ul {
      flex-wrap: nowrap;
      padding: 4px 0;
      overflow-x: auto;
    }
    li {
      flex: none;
      max-width: 85%;
    }
  }
</style>
