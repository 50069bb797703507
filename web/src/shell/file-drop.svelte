<script lang="ts">
  import { HEADER_SEPARATOR } from '@sealwax/shared/draft/text-form';
  import { looksLikeSource, nothingIsWritten, openText, takeFiles } from '../original/intake';
  import { openDialogs } from '../ui/dialogs.svelte';

  /** Entering a child fires before leaving its parent, so the two are counted. */
  let depth = $state(0);

  function carriesFiles(data: DataTransfer | null): data is DataTransfer {
    return openDialogs().length === 0 && (data?.types.includes('Files') ?? false);
  }

  /** Taken before the editor sees it, since that would insert a text file's content. */
  function take(event: Event, data: DataTransfer): void {
    event.preventDefault();
    event.stopPropagation();
    void takeFiles([...data.files]);
  }

  function paste(event: ClipboardEvent): void {
    const data = event.clipboardData;
    const text = data?.getData('text/plain') ?? '';
    // Office programs put a picture of the copied text on the clipboard beside the text itself.
    const isRichText = text !== '' && data?.types.includes('text/html');
    if (carriesFiles(data) && !isRichText) return take(event, data);
    // A draft's own text form, as cut from the source view, is not a message to open.
    const inSource = event.target instanceof Element && event.target.closest('[aria-label=Source]');
    if (inSource && text.includes(HEADER_SEPARATOR)) return;
    if (openDialogs().length > 0 || !nothingIsWritten() || !looksLikeSource(text)) return;
    event.preventDefault();
    event.stopPropagation();
    void openText(text);
  }
</script>

<svelte:window
  ondragenter={({ dataTransfer }) => {
    if (carriesFiles(dataTransfer)) depth += 1;
  }}
  ondragleave={() => (depth = Math.max(0, depth - 1))}
  ondragover={(event) => {
    if (carriesFiles(event.dataTransfer)) event.preventDefault();
  }}
  ondropcapture={(event) => {
    depth = 0;
    if (carriesFiles(event.dataTransfer)) take(event, event.dataTransfer);
  }}
  onpastecapture={paste}
/>

{#if depth > 0}<div>
    Drop files to attach them, a message to answer it, or patches to send them
  </div>{/if}

<style>
  div {
    position: fixed;
    inset: 12px;
    z-index: 10;
    display: grid;
    place-items: center;
    padding: 24px;
    text-align: center;
    border: 2px dashed var(--accent-ink);
    border-radius: 16px;
    background: color-mix(in srgb, var(--paper) 90%, transparent);
    color: var(--accent-ink);
    font-size: var(--text-title);
    pointer-events: none;
  }
</style>
