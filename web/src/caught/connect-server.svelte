<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Button from '../ui/button.svelte';
  import { showToast } from '../ui/toasts.svelte';

  const COMMAND = 'SEALWAX_SMTP_URL=smtps://smtp.example.org npm start';

  let code: HTMLElement;

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(COMMAND);
      showToast({ message: 'Copied the command.' });
    } catch {
      getSelection()?.selectAllChildren(code);
      showToast({ message: 'The browser would not copy it. It is selected for you to copy.' });
    }
  }
</script>

<section class="stack">
  <h2>Connect a server</h2>
  <p class="muted">
    Until you do, what you send is caught here and delivered to nobody. Start Sealwax again with
    your provider’s server in this command, and sign in with your mail account. You can then bring
    your keys and drafts along.
  </p>
  <div class="cluster">
    <code bind:this={code}>
      {#each COMMAND.split(/(?<==)|(?= npm)/) as piece (piece)}<span>{piece}</span>{/each}
    </code>
    <Button icon={Copy} onclick={copy}>Copy</Button>
  </div>
</section>

<style>
  section {
    padding: 12px 16px;
    border-radius: var(--radius);
    background: var(--desk);
  }
  h2 {
    font-size: 1rem;
  }
  .cluster {
    justify-content: space-between;
  }
  span {
    display: inline-block;
    white-space: pre;
  }
</style>
