<script lang="ts">
  import type { Header } from '@sealwax/shared/draft/draft';

  let { headers }: { headers: readonly Header[] } = $props();
</script>

<h3>Readable from outside</h3>
<p class="muted">Servers on the way see these headers, the message’s size, and each recipient.</p>
<pre class="code-block" data-testid="outside">{headers
    .map(({ name, value }) => `${name}: ${value}`)
    .join('\n')}</pre>
