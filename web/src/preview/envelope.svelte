<script lang="ts">
  import type { Envelope } from '@sealwax/shared/protocol/submission';

  let { envelope }: { envelope: Envelope } = $props();
</script>

<p>
  <span class="muted">From</span>
  {envelope.from} <span class="muted">to</span>
  {envelope.to.join(', ')}
</p>
