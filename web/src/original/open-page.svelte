<script lang="ts">
  import MailOpen from '@lucide/svelte/icons/mail-open';
  import Button from '../ui/button.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import Page from '../ui/page.svelte';
  import { openText } from './intake';
  import { registerMailtoHandler } from './mailto';
  import { openSample } from './sample-message';

  let text = $state('');
</script>

<Page title="Open a message">
  <div class="zone">
    <EmptyState icon={MailOpen} title="Bring in what you want to answer">
      Choose an .eml, .emlx, Outlook .msg, mbox or .mbox.gz file, or drop it anywhere in Sealwax. It
      stays on this device.
      {#snippet actions()}
        <Button variant="primary" onclick={() => document.getElementById('open-message')?.click()}>
          Choose a file
        </Button>
        <Button onclick={openSample}>Try a sample</Button>
      {/snippet}
    </EmptyState>
  </div>
  <form
    class="stack"
    onsubmit={(event) => {
      event.preventDefault();
      void openText(text);
    }}
  >
    <div>
      <label for="pasted-source">Or paste its source, or a mailto: link</label>
      <p class="muted small">Mail programs call it “Show original”, “View source” or “Raw”.</p>
    </div>
    <textarea
      id="pasted-source"
      class="control"
      rows="4"
      spellcheck="false"
      required
      bind:value={text}></textarea>
    <div class="cluster">
      <Button type="submit">Open pasted text</Button>
      {#if 'registerProtocolHandler' in navigator}
        <Button onclick={registerMailtoHandler}>Open mailto: links in Sealwax</Button>
      {/if}
    </div>
  </form>
</Page>

<style>
  .zone {
    margin-bottom: 12px;
    padding: 0 16px;
    border: 1px dashed var(--outline);
    border-radius: 12px;
  }
  label {
    font-weight: 500;
  }
</style>
