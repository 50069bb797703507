<script lang="ts">
  import MailOpen from '@lucide/svelte/icons/mail-open';
  import { getHeader } from '@sealwax/shared/draft/headers';
  import { isArticle, isResend } from '@sealwax/shared/draft/kind';
  import { responseKindOf } from '../original/response-kind';
  import Button from '../ui/button.svelte';
  import type { Session } from './session.svelte';

  let { session, onshoworiginal }: { session: Session; onshoworiginal?: () => void } = $props();
  const SAVE_STATES = { unchanged: '', saving: 'Saving…', saved: 'Saved', failed: 'Not saved' };

  const title = $derived.by(() => {
    if (isResend(session.draft)) return 'Resend';
    if (isArticle(session.draft)) return 'News article';
    if (responseKindOf(session)?.startsWith('forward')) return 'Forward';
    return getHeader(session.frame.headers, 'In-Reply-To') ? 'Your reply' : 'New message';
  });
</script>

<div>
  <h1 class="truncate">{title}</h1>
  <span class="muted small" data-testid="save-state">{SAVE_STATES[session.autosave.state]}</span>
  {#if onshoworiginal}<Button variant="quiet" icon={MailOpen} onclick={onshoworiginal}>
      Original
    </Button>{/if}
</div>

<style>
  div {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 68px;
    padding: 24px 0 8px;
  }
  h1 {
    flex: 1;
    font-size: var(--text-title);
    letter-spacing: -0.01em;
  }
  @media (max-width: 720px) {
    div {
      position: fixed;
      inset: 0 var(--gutter) auto 52px;
      height: 48px;
      padding: 0;
    }
    h1 {
      font-size: 1rem;
    }
  }
</style>
