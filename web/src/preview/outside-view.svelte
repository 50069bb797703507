<script lang="ts">
  import type { Header } from '@sealwax/shared/draft/draft';

  let { headers, copies }: { headers: readonly Header[]; copies: number } = $props();

  function lineOf({ name, value }: Header): string {
    return `${name}: ${name.toLowerCase() === 'autocrypt' ? 'your public key' : value}`;
  }
</script>

{#if copies > 1}
  <p>This is sent as {copies} copies, so that no copy gives away a Bcc recipient.</p>
{/if}
<h3>Readable from outside</h3>
<p class="muted">Servers on the way see these headers, the message’s size, and each recipient.</p>
<pre class="code-block" data-testid="outside">{headers.map(lineOf).join('\n')}</pre>
