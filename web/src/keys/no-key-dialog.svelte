<script lang="ts">
  import type { KeyUse } from '@sealwax/shared/security/key-record';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';

  interface Props extends Closable<'make' | 'import' | 'renew'> {
    use: KeyUse;
    /** Why no key will do, as a sentence. */
    problem: string;
    offer: 'make' | 'renew' | 'certificate';
  }

  let { use, problem, offer, close }: Props = $props();
</script>

<Dialog
  title="{use === 'sign' ? 'Signing' : 'Encrypting'} needs a key"
  onclose={close}
  onsubmit={() => close(offer === 'certificate' ? 'import' : offer)}
>
  <p>
    {problem}
    {#if use === 'encrypt'}Mail is encrypted to you too, so that you can read what you sent.{/if}
    {#if offer === 'certificate'}
      Import the .p12 or .pfx file that your organisation or certificate authority gave you.
    {:else if offer === 'make'}
      Make one now, or import one that you already use.
    {/if}
  </p>
  {#snippet actions()}
    {#if offer === 'certificate'}
      <Button variant="primary" type="submit" data-autofocus>Import a certificate</Button>
    {:else}
      <Button onclick={() => close('import')}>Import a key</Button>
      <Button variant="primary" type="submit" data-autofocus>
        {offer === 'renew' ? 'Renew the key' : 'Make a key'}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
