<script lang="ts">
  import type { SignInFailure } from '@sealwax/shared/protocol/status';
  import { currentSession } from '../compose/open-draft.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Notice from '../ui/notice.svelte';
  import { leaveToSignIn } from './sign-in-elsewhere';
  import { isSignedInAs, refreshStatus } from './status.svelte';

  interface Props extends Closable<true> {
    /** True when the app is already open, and the user can go back to it. */
    expired: boolean;
    /** Set when only this account may sign in, because its mail is on the screen. */
    account?: string;
    failure?: SignInFailure;
  }

  const FAILURES = new Map<SignInFailure, string>([
    ['denied', 'The sign-in was cancelled, or your organisation turned it down.'],
    ['expired', 'The sign-in took too long, or this browser blocks cookies. Try again.'],
    [
      'not-allowed',
      'That account may not use Sealwax here. Use another, or ask the administrator.',
    ],
    [
      'provider',
      'The sign-in service gave no usable answer. Try again, or tell the administrator.',
    ],
    ['unnamed', 'No trusted proxy told Sealwax who you are. Tell the administrator.'],
    ['unverified', 'That account has no verified email address. Verify it, then try again.'],
  ]);

  let { expired, account, failure, close }: Props = $props();
  const reason = $derived(failure && FAILURES.get(failure));
  let unsaved = $state(false);

  async function leave(): Promise<void> {
    await currentSession()?.settle();
    unsaved = currentSession()?.autosave.state === 'failed';
    if (!unsaved) leaveToSignIn();
  }

  /** The sign-in may have been done in another tab. */
  async function lookAgain(): Promise<void> {
    await refreshStatus().catch(() => undefined);
    if (isSignedInAs(account)) close(true);
  }
</script>

<svelte:window onfocus={lookAgain} />

<Dialog
  title={expired ? 'Sign in again' : 'Sign in to Sealwax'}
  onclose={expired ? close : undefined}
  onsubmit={leave}
>
  {#if expired && !unsaved}
    <p>Your sign-in has ended. What you wrote is kept, and waiting mail goes once you are back.</p>
  {/if}
  <p class="muted">You sign in on your organisation’s own page, and then come back here.</p>
  {#if reason}<Notice tone="error">{reason}</Notice>{/if}
  {#if unsaved}
    <Notice tone="warning">
      The browser could not store your draft, so keep this tab open and
      <a href="api/login" target="_blank">sign in from a new tab</a>.
    </Notice>
  {/if}
  {#snippet actions()}
    <Button variant="primary" type="submit" data-autofocus>Sign in</Button>
  {/snippet}
</Dialog>
