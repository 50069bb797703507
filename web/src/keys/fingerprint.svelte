<script lang="ts">
  import { formatFingerprint } from '@sealwax/shared/security/key-record';

  let { fingerprint }: { fingerprint: string } = $props();
</script>

<code class="muted">{formatFingerprint(fingerprint)}</code>

<style>
  code {
    display: block;
    text-wrap: balance;
  }
</style>
