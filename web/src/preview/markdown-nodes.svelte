<script lang="ts">
  import type { MarkdownNode } from '@sealwax/shared/markdown/tree';
  import MarkdownNodes from './markdown-nodes.svelte';

  let { nodes, urls }: { nodes: readonly MarkdownNode[]; urls: ReadonlyMap<string, string> } =
    $props();
</script>

{#each nodes as node, index (index)}
  {#if node.kind === 'text'}{node.text}{:else if node.kind === 'image'}<img
      src={urls.get(node.file)}
      alt={node.description}
    />{:else if node.tag === 'br'}<br />{:else if node.tag === 'hr'}<hr
    />{:else if node.tag === 'a'}<a href={node.attributes.href} target="_blank" rel="noreferrer">
      <MarkdownNodes nodes={node.children} {urls} />
    </a>{:else}<svelte:element this={node.tag} {...node.attributes} dir="auto">
      <MarkdownNodes nodes={node.children} {urls} />
    </svelte:element>{/if}
{/each}
