<script lang="ts">
  import MarkdownNodes from './markdown-nodes.svelte';
  import type { Rendered } from './rendered';

  let { rendered }: { rendered: Rendered } = $props();
  const urls = $derived(
    new Map([...rendered.images].map(([name, image]) => [name, URL.createObjectURL(image)])),
  );

  $effect(() => {
    const shown = urls;
    return () => shown.forEach((url) => URL.revokeObjectURL(url));
  });
</script>

<h3>How it reads</h3>
<section aria-label="How it reads"><MarkdownNodes nodes={rendered.nodes} {urls} /></section>

<style>
  section {
    flex: none;
    padding: 16px 16px 4px;
    border: 1px solid var(--hairline);
    border-radius: var(--radius);
    font-size: 1rem;
    line-height: 1.5;
    overflow-wrap: anywhere;
  }
  section :global {
    :is(p, ul, ol, blockquote, pre, table, div) {
      margin: 0 0 0.75em;
    }
    :is(h1, h2, h3, h4, h5, h6) {
      margin: 0 0 0.5em;
      color: inherit;
      font-size: 1.1em;
    }
    h1 {
      font-size: 1.5em;
    }
    h2 {
      font-size: 1.25em;
    }
    blockquote {
      padding-left: 1em;
      border-left: 2px solid var(--outline);
    }
    :is(code, pre) {
      padding: 1px 4px;
      border-radius: 4px;
      background: var(--wash);
      font: 0.9em var(--mono);
      white-space: pre-wrap;
    }
    pre {
      padding: 10px;
    }
    table {
      border-collapse: collapse;
    }
    :is(th, td) {
      padding: 4px 10px;
      border: 1px solid var(--outline);
    }
    img {
      max-width: 100%;
    }
    div {
      color: var(--muted);
      white-space: pre-wrap;
    }
  }
</style>
