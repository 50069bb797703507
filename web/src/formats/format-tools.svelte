<script lang="ts">
  import { chosenFormat, formatOf } from '@sealwax/shared/draft/format';
  import { authorLine } from '@sealwax/shared/patches/author-line';
  import { seriesOf } from '@sealwax/shared/patches/series';
  import { untrack } from 'svelte';
  import type { Session } from '../compose/session.svelte';
  import { settings } from '../settings/settings.svelte';
  import Button from '../ui/button.svelte';
  import Notice from '../ui/notice.svelte';
  import { editorMode } from './editor-modes';

  let { session }: { session: Session } = $props();
  const format = $derived(formatOf(session.draft, settings()));
  const series = $derived(seriesOf(session.frame));
  const credit = $derived(authorLine(session.draft).trim());

  $effect(() => {
    const mode = editorMode(format, session);
    untrack(() => session.addons.set('format', mode));
  });

  async function review(): Promise<void> {
    if (series) await (await import('../patches/review-series')).reviewSeries(series);
  }
</script>

{#if series}
  <div>
    <Notice>
      Part of a patch series. {#if credit}It is sent with “{credit}” as its first line.{/if}
      {#snippet actions()}<Button onclick={review}>Review series</Button>{/snippet}
    </Notice>
  </div>
{:else if format !== chosenFormat(session.frame, settings())}
  <div>
    <Notice>This holds a diff, so it is sent verbatim: nothing is wrapped or trimmed.</Notice>
  </div>
{/if}
{#if format === 'markdown'}
  {#await import('./markdown-toolbar.svelte') then { default: MarkdownToolbar }}
    <MarkdownToolbar {session} />
  {/await}
{/if}

<style>
  div {
    padding-top: 12px;
  }
</style>
