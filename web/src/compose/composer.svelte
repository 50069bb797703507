<script lang="ts">
  import type { Finding } from '@sealwax/shared/checks/finding';
  import { isResend } from '@sealwax/shared/draft/kind';
  import { tick, untrack } from 'svelte';
  import { downloadDraft } from '../drafts/download-draft';
  import { useKeymap } from '../keymaps/keymap.svelte';
  import { afterFirstFrame } from '../shell/first-frame';
  import Button from '../ui/button.svelte';
  import Notice from '../ui/notice.svelte';
  import ActionBar from './action-bar.svelte';
  import AttachmentList from './attachment-list.svelte';
  import DraftNotes from './draft-notes.svelte';
  import { equipEditor } from './equip.svelte';
  import { extraFields, fieldId, fixedFields } from './field-names';
  import FindingList from './finding-list.svelte';
  import { focusFirstEmptyField, focusPlace } from './focus';
  import HeaderFields from './header-fields.svelte';
  import { liveFindings } from './live-findings.svelte';
  import { resealOnNewKey } from './reseal.svelte';
  import SecurityLine from './security-line.svelte';
  import type { Session } from './session.svelte';
  import SheetHead from './sheet-head.svelte';

  let { session, onshoworiginal }: { session: Session; onshoworiginal?: () => void } = $props();
  const findings = liveFindings(() => session);
  const resending = $derived(isResend(session.draft));

  let dockHeight = $state(0);

  // Toasts stay above the tray and its controls.
  $effect(() => {
    const { style } = document.documentElement;
    style.setProperty('--dock', `${dockHeight}px`);
    return () => style.removeProperty('--dock');
  });

  function hasOwnField({ place }: Finding): boolean {
    const fields = [...fixedFields(session.draft), ...extraFields(session.draft)];
    return (
      !session.showsSource &&
      place.kind === 'header' &&
      fields.map(fieldId).includes(fieldId(place.name))
    );
  }

  function noteField({ target }: FocusEvent): void {
    if (target instanceof HTMLInputElement && target.id.startsWith(fieldId('')))
      session.field = target;
    else if (target === session.view.contentDOM) session.field = undefined;
  }

  const onKey = useKeymap(() => session);
  equipEditor(() => session);
  resealOnNewKey(() => session);
  $effect(() => {
    if (!session.showsSource) untrack(() => focusFirstEmptyField(session));
  });

  $effect(() => {
    const place = session.stoppedBy?.place;
    if (place) void tick().then(() => focusPlace(session, place));
  });
</script>

<svelte:window onkeydowncapture={onKey} />

<div class="composer" role="presentation" onfocusin={noteField}>
  <div class="scroller" inert={session.sending}>
    <div class="column sheet">
      <SheetHead {session} {onshoworiginal} />
      {#if session.showsSource}
        {#await import('../source/source-view.svelte') then { default: SourceView }}
          <SourceView {session} />
        {/await}
      {:else}
        <HeaderFields {session} findings={findings.current} />
        {#if !resending}
          {#await afterFirstFrame(() => import('../formats/format-tools.svelte')) then { default: FormatTools }}
            <FormatTools {session} />
          {/await}
          <div class="body" {@attach (parent) => void parent.append(session.view.dom)}></div>
        {/if}
      {/if}
    </div>
  </div>
  <div class="column" bind:offsetHeight={dockHeight}>
    <div class="tray" inert={session.sending}>
      {#if session.autosave.state === 'failed'}
        <Notice tone="error">
          This draft is not being saved, though you can still send it. {session.autosave.failure}
          {#snippet actions()}<Button onclick={() => downloadDraft(session)}>
              Download the draft
            </Button>{/snippet}
        </Notice>
      {/if}
      {#if session.sourceFault}<Notice tone="error">{session.sourceFault}</Notice>{/if}
      {#if session.echo}<p class="muted" role="status"><kbd>{session.echo}</kbd></p>{/if}
      <FindingList
        {session}
        findings={findings.current.filter((finding) => !hasOwnField(finding))}
      />
      <DraftNotes {session} />
      {#await afterFirstFrame(() => import('../original/sample-offer.svelte')) then { default: SampleOffer }}
        <SampleOffer {session} />
      {/await}
      {#await afterFirstFrame(() => import('../templates/template-offers.svelte')) then { default: TemplateOffers }}
        <TemplateOffers {session} />
      {/await}
      {#if !resending}<AttachmentList {session} /><SecurityLine {session} />{/if}
      {#await afterFirstFrame(() => import('../delivery/delivery-line.svelte')) then { default: DeliveryLine }}
        <DeliveryLine {session} />
      {/await}
    </div>
    <ActionBar {session} />
  </div>
</div>

<style>
  .composer {
    display: grid;
    grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
    height: 100%;
    container-type: inline-size;
  }
  .scroller {
    position: relative;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  .column {
    width: 100%;
    max-width: var(--column);
    margin: 0 auto;
    padding: 0 var(--gutter);
  }
  .sheet {
    display: flex;
    flex-direction: column;
    min-height: 100%;
  }
  .body {
    display: flex;
    flex: 1;
    min-height: 8rem;
  }
  .tray {
    position: relative;
    max-height: calc(var(--viewport, 100dvh) * 0.3);
    overflow-y: auto;
  }
</style>
