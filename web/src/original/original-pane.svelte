<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Forward from '@lucide/svelte/icons/forward';
  import Reply from '@lucide/svelte/icons/reply';
  import ReplyAll from '@lucide/svelte/icons/reply-all';
  import X from '@lucide/svelte/icons/x';
  import { getHeader } from '@sealwax/shared/draft/headers';
  import { availableResponses, type ResponseKind } from '@sealwax/shared/respond/respond';
  import { whyUnread } from '@sealwax/shared/security/unseal/protection';
  import { knownIdentities } from '../identities/known-identities';
  import OfferedKeys from '../keys/discovery/offered-keys.svelte';
  import SourceText from '../preview/source-text.svelte';
  import { settings } from '../settings/settings.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import Button from '../ui/button.svelte';
  import { downloadMessage } from '../ui/download';
  import IconButton from '../ui/icon-button.svelte';
  import Menu, { type MenuItem } from '../ui/menu.svelte';
  import { answer, quoteInDraft, RESPONSE_TITLES } from './answer';
  import { backToArchive, isFromArchive } from './open-message';
  import OriginalAttachments from './original-attachments.svelte';
  import OriginalHeaders from './original-headers.svelte';
  import OriginalNotices from './original-notices.svelte';
  import OriginalProtection from './original-protection.svelte';
  import OriginalText from './original-text.svelte';
  import type { OpenedMessage } from './shown-original.svelte';

  let { message, onclose }: { message: OpenedMessage; onclose: () => void } = $props();
  const { original, content } = $derived(message);
  const buttons = $derived([
    ['reply', Reply],
    [getHeader(original.headers, 'Newsgroups') ? 'follow-up' : 'wide-reply', ReplyAll],
    ['forward', Forward],
  ] as const);
  const subject = $derived(getHeader(original.headers, 'Subject') || '(No subject)');
  const identities = liveQuery(knownIdentities);
  let selected = $state<string>();
  let showingSource = $state(false);
  let choosingCharset = $state(false);

  function moreItems(): MenuItem[] {
    const quoted = selected;
    const kinds = availableResponses(original, {
      settings: settings(),
      identities: identities.current ?? [],
    });
    const hasNoButton = (kind: ResponseKind): boolean => buttons.every(([shown]) => shown !== kind);
    return [
      ...kinds.filter(hasNoButton).map((kind) => ({
        title: RESPONSE_TITLES[kind],
        group: 'answer',
        run: () => answer(kind, message, quoted),
      })),
      {
        title: quoted ? 'Quote the selection in my draft' : 'Quote in my draft',
        run: () => quoteInDraft(message, quoted),
      },
      {
        title: showingSource ? 'Show text' : 'Show source',
        run: () => (showingSource = !showingSource),
      },
      { title: 'Choose character set', run: () => (choosingCharset = true) },
      { title: 'Save as .eml', run: () => downloadMessage(subject, content) },
    ];
  }
</script>

<section aria-label="Original">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (a keyboard must be able to scroll it) -->
  <div class="scroller" tabindex="0">
    <div class="stack">
      {#if isFromArchive(content)}<div class="back">
          <Button variant="quiet" icon={ArrowLeft} onclick={() => backToArchive(content)}>
            Back to the list
          </Button>
        </div>{/if}
      <div class="head">
        <h2 dir="auto">{subject}</h2>
        <IconButton label="Close the original" icon={X} onclick={onclose} />
      </div>
      <OriginalHeaders headers={original.headers} />
      {#if original.protection}<OriginalProtection
          {message}
          protection={original.protection}
        />{/if}
      <OfferedKeys {original} />
      <OriginalNotices {message} {choosingCharset} />
      {#if showingSource}
        <SourceText {content} />
      {:else if !whyUnread(original.protection)}
        <OriginalText text={original.text} onselect={(text) => (selected = text)} />
      {/if}
      {#if original.attachments.length > 0}<OriginalAttachments
          attachments={original.attachments}
        />{/if}
    </div>
  </div>
  <div class="foot">
    {#if selected}<p class="muted small" role="status">
        A reply quotes only the selected text.
      </p>{/if}
    <div class="bar">
      {#each buttons as [kind, icon] (kind)}
        <Button variant="quiet" {icon} onclick={() => answer(kind, message, selected)}>
          {RESPONSE_TITLES[kind]}
        </Button>
      {/each}
      <span></span>
      <Menu label="Other actions" icon={Ellipsis} iconOnly="always" items={moreItems} />
    </div>
  </div>
</section>

<style>
  section {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    background: var(--desk);
    container-type: inline-size;
    --inset: min(var(--gutter), 24px);
  }
  .scroller {
    position: relative;
    padding: var(--inset);
    overflow-y: auto;
    outline-offset: -2px;
  }
  .back {
    margin: -8px -10px;
  }
  .head {
    display: flex;
    align-items: flex-start;
    justify-content: space-between;
    gap: 8px;
    margin-right: -8px;
  }
  h2 {
    min-width: 0;
    padding-top: calc((var(--control) - 1.3em) / 2);
    font-size: 1.0625rem;
    overflow-wrap: anywhere;
  }
  .foot {
    position: relative;
    margin: 0 var(--inset);
    border-top: 1px solid var(--hairline);
  }
  .foot p {
    position: absolute;
    inset: auto 0 calc(100% + 1px);
    padding: 4px 0;
    background: var(--desk);
  }
  .bar {
    display: flex;
    margin: 0 -10px;
    padding: 10px 0 max(10px, env(safe-area-inset-bottom));
  }
  .bar :global(> button) {
    color: var(--ink);
  }
  span {
    flex: 1;
  }
  @container (max-width: 370px) {
    .bar :global(> button:not([aria-haspopup]) > svg) {
      display: none;
    }
  }
  @media (max-width: 720px) {
    .bar {
      padding: 6px 0 max(6px, env(safe-area-inset-bottom));
    }
  }
</style>
