<script lang="ts">
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Notice from '../ui/notice.svelte';
  import { errorMessage } from '../ui/toasts.svelte';
  import { relayStatus, signIn } from './status.svelte';

  interface Props extends Closable<true> {
    /** True when the app is already open, and the user can go back to it. */
    expired: boolean;
    /** Set when only this account may sign in, because its mail is on the screen. */
    account?: string;
    failure?: string;
  }

  let { expired, account, failure = '', close }: Props = $props();
  const byToken = relayStatus()?.auth === 'token';
  let username = $derived(account ?? '');
  let secret = $state('');
  let busy = $state(false);

  async function submit(): Promise<void> {
    busy = true;
    try {
      await signIn(
        byToken ? { token: secret.trim() } : { username: username.trim(), password: secret },
      );
      close(true);
    } catch (error) {
      failure = errorMessage(error);
    }
    busy = false;
  }
</script>

<Dialog
  title={expired ? 'Sign in again' : 'Sign in to Sealwax'}
  onclose={expired ? close : undefined}
  onsubmit={submit}
>
  {#if expired}<p>Your sign-in has ended. What you wrote is kept.</p>{/if}
  {#if byToken}
    <p class="muted">
      Open the link that Sealwax printed when it started, or paste the token from it here.
    </p>
    <Field label="Access token" type="password" required data-autofocus bind:value={secret} />
  {:else}
    <p class="muted">
      Use the account that you send mail with. Some providers ask for an app password.
    </p>
    <Field
      label="User name"
      autocomplete="username"
      autocapitalize="none"
      spellcheck="false"
      required
      readonly={account !== undefined}
      data-autofocus
      bind:value={username}
    />
    <Field
      label="Password"
      type="password"
      autocomplete="current-password"
      required
      bind:value={secret}
    />
  {/if}
  {#if failure}<Notice tone="error">{failure}</Notice>{/if}
  {#snippet actions()}
    <Button variant="primary" type="submit" disabled={busy}>
      {busy ? 'Signing in…' : 'Sign in'}
    </Button>
  {/snippet}
</Dialog>
