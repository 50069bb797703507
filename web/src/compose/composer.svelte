<script lang="ts">
  import type { Finding } from '@sealwax/shared/checks/finding';
  import { onMount, tick } from 'svelte';
  import { handleShortcut } from '../commands/keymap';
  import Notice from '../ui/notice.svelte';
  import ActionBar from './action-bar.svelte';
  import { attachFiles } from './attach';
  import AttachmentList from './attachment-list.svelte';
  import FileDrop from './file-drop.svelte';
  import FindingList from './finding-list.svelte';
  import { focusFirstEmptyField, focusPlace } from './focus';
  import HeaderFields from './header-fields.svelte';
  import { liveFindings } from './live-findings.svelte';
  import type { Session } from './session.svelte';

  let { session }: { session: Session } = $props();
  const findings = liveFindings(() => session);
  const SAVE_STATES = { unchanged: '', saving: 'Saving…', saved: 'Saved', failed: 'Not saved' };

  function hasOwnField({ place }: Finding): boolean {
    return place.kind === 'header' && /^(from|to|cc|bcc|subject)$/i.test(place.name);
  }

  onMount(() => focusFirstEmptyField(session));

  $effect(() => {
    const place = session.stoppedBy?.place;
    if (place) void tick().then(() => focusPlace(session, place));
  });
</script>

<FileDrop label="Drop to attach" onfiles={(files) => attachFiles(session, files)} />

<div class="composer" role="presentation" onkeydown={(event) => handleShortcut(event, session)}>
  <div class="scroller" inert={session.sending}>
    <div class="column sheet">
      <div class="head">
        <h1>New message</h1>
        <span class="muted small" data-testid="save-state">
          {SAVE_STATES[session.autosave.state]}
        </span>
      </div>
      <HeaderFields {session} findings={findings.current} />
      <div class="body" {@attach (parent) => void parent.append(session.view.dom)}></div>
    </div>
  </div>
  <div class="column">
    <div class="tray" inert={session.sending}>
      {#if session.autosave.state === 'failed'}
        <Notice tone="error">
          This draft is not being saved: {session.autosave.failure} You can still send it, or save it
          as a file from More.
        </Notice>
      {/if}
      <FindingList
        {session}
        findings={findings.current.filter((finding) => !hasOwnField(finding))}
      />
      <AttachmentList {session} />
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
  .head {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 12px;
    padding: 29px 0 12px;
  }
  h1 {
    font-size: var(--text-title);
    letter-spacing: -0.01em;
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
  @media (max-width: 720px) {
    .head {
      position: fixed;
      inset: 0 var(--gutter) auto 52px;
      align-items: center;
      height: 48px;
      padding: 0;
      pointer-events: none;
    }
    h1 {
      font-size: 1rem;
    }
  }
</style>
