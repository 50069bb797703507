<script lang="ts">
  import type { StandardKind } from '@sealwax/shared/template/template';
  import Notice from '../ui/notice.svelte';
  import { errorMessage } from '../ui/toasts.svelte';
  import type { LibraryEntry } from './library';
  import { sampleOf, type Sample } from './sample';

  interface Props {
    source: string;
    standardFor?: StandardKind;
    files: readonly LibraryEntry[];
    /** The last good preview stays while the template cannot be read. */
    isFaulty: boolean;
  }

  let { source, standardFor, files, isFaulty }: Props = $props();
  const id = $props.id();
  let sample = $state.raw<Sample>();
  let failure = $state('');

  $effect(() => {
    if (isFaulty) return;
    let outdated = false;
    sampleOf({ source, standardFor }, files).then(
      (made) => {
        if (!outdated) [sample, failure] = [made, ''];
      },
      (error: unknown) => {
        if (!outdated) [sample, failure] = [undefined, errorMessage(error)];
      },
    );
    return () => (outdated = true);
  });
</script>

<section aria-labelledby={id}>
  <h3 {id}>Preview with a sample message</h3>
  {#if failure}<Notice tone="warning">{failure}</Notice>{/if}
  {#if sample}
    <div class="sheet stack">
      <div class="small">
        {#each sample.headers as { name, value }, index (index)}
          <p><span class="muted">{name}:</span> {value}</p>
        {/each}
        {#each sample.files as { id, name } (id)}
          <p><span class="muted">Attached:</span> {name}</p>
        {/each}
      </div>
      <p class="text" dir="auto">{sample.text}</p>
    </div>
  {/if}
</section>

<style>
  h3 {
    display: flex;
    align-items: center;
    min-height: var(--control);
    margin-bottom: 4px;
    font: inherit;
    font-weight: 500;
  }
  .sheet {
    align-content: start;
    min-height: 11rem;
    padding: 10px 12px;
    border-radius: var(--radius);
    background: var(--desk);
  }
  .text {
    white-space: pre-wrap;
  }
</style>
