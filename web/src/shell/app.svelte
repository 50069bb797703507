<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import { currentSession } from '../compose/open-draft.svelte';
  import { openFile, takeMailtoFromAddress } from '../original/intake';
  import { relayStatus } from '../relay/status.svelte';
  import { settings } from '../settings/settings.svelte';
  import Notice from '../ui/notice.svelte';
  import Overlays from '../ui/overlays.svelte';
  import Desk from './desk.svelte';
  import Drawer from './drawer.svelte';
  import FileDrop from './file-drop.svelte';
  import { PAGES } from './pages';
  import Rail from './rail.svelte';
  import { currentRoute } from './router.svelte';

  const narrow = new MediaQuery('max-width: 720px');
  const session = $derived(currentSession());
  const page = $derived(PAGES.find(({ route }) => route === currentRoute()));

  $effect(() => {
    document.documentElement.dataset.theme = settings().theme;
    document.title = page ? `${page.title} · Sealwax` : 'Sealwax';
  });

  function picked(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (file) void openFile(file);
    input.value = '';
  }

  function guardUnsaved(event: BeforeUnloadEvent): void {
    void session?.autosave.flush();
    if (session?.sending || session?.autosave.needsPage) event.preventDefault();
  }
</script>

<svelte:window
  onbeforeunload={guardUnsaved}
  onhashchange={() => session && takeMailtoFromAddress()}
/>
<svelte:document onvisibilitychange={() => session?.autosave.flush()} />

{#if session}
  <FileDrop />
  <div class="app" class:narrow={narrow.current}>
    {#if narrow.current}<Drawer />{:else}<Rail />{/if}
    <main>
      {#if relayStatus()?.mode === 'catcher' && !page}
        <a class="trial small" href="#/caught">
          Mail is caught, not delivered. <u>Connect a server</u>
        </a>
      {/if}
      <div class="view">
        {#if page}
          {#await page.load() then { default: Page }}
            <Page />
          {:catch}
            <Notice tone="error">
              This page could not be loaded. Check your connection and reload.
            </Notice>
          {/await}
        {:else}
          <Desk {session} />
        {/if}
      </div>
      <input
        id="open-message"
        class="visually-hidden"
        type="file"
        tabindex="-1"
        aria-label="Open message"
        onchange={({ currentTarget }) => picked(currentTarget)}
      />
    </main>
  </div>
{/if}
<Overlays />

<style>
  .app {
    position: fixed;
    inset: 0 0 auto;
    display: grid;
    grid-template: minmax(0, 1fr) / var(--rail) minmax(0, 1fr);
    height: var(--viewport, 100dvh);
  }
  .narrow {
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    row-gap: var(--toasts, 0);
  }
  main {
    display: flex;
    flex-direction: column;
  }
  .view {
    flex: 1;
    min-height: 0;
  }
  .trial {
    padding: 6px var(--gutter);
    background: var(--warning-wash);
    color: var(--warning-ink);
    text-align: center;
    text-decoration: none;
  }
  u {
    white-space: nowrap;
  }
  @media (max-width: 720px), (pointer: coarse) {
    .trial {
      min-height: var(--control);
      padding-inline: 8px;
      align-content: center;
    }
  }
  /* With the keyboard up, every line is needed for writing. */
  @media (max-height: 480px) {
    .trial {
      display: none;
    }
  }
</style>
