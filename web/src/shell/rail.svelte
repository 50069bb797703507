<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import LogOut from '@lucide/svelte/icons/log-out';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import SquarePen from '@lucide/svelte/icons/square-pen';
  import { isBlank } from '../compose/is-blank';
  import { currentSession, startDraft } from '../compose/open-draft.svelte';
  import { subjectOf } from '../drafts/summary';
  import { offers } from '../pwa/offers.svelte';
  import { relayStatus } from '../relay/status.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import { database } from '../storage/database';
  import { PAGES } from './pages';
  import { currentRoute } from './router.svelte';

  const waiting = liveQuery(() =>
    database().then(
      (opened) => opened.count('outbox'),
      () => 0,
    ),
  );
  const draft = $derived(currentSession()?.draft);
  const status = $derived(relayStatus());
</script>

<nav aria-label="Sealwax">
  <p class="brand"><img src="icon.svg" alt="" width="26" height="26" /> Sealwax</p>
  <button type="button" class="item new" onclick={() => startDraft()}>
    <SquarePen size={18} /> New
  </button>
  {#if draft && !isBlank(draft)}
    <a class="item" href="#/write" aria-current={currentRoute() === 'write' ? 'page' : undefined}>
      <PenLine size={18} /><span class="truncate">{subjectOf(draft)}</span>
    </a>
  {/if}
  {#each PAGES.filter((page) => page.when?.() ?? true) as { route, title, icon: Glyph, startsGroup } (route)}
    {#if startsGroup}<hr />{/if}
    <a class="item" href="#/{route}" aria-current={currentRoute() === route ? 'page' : undefined}>
      <Glyph size={18} />
      {title}
      {#if route === 'outbox' && waiting.current}<span class="count small">
          {waiting.current}
        </span>{/if}
    </a>
  {/each}
  {#if offers.install}
    <button type="button" class="item" onclick={offers.install}>
      <Download size={18} /> Install
    </button>
  {/if}
  {#if offers.update}
    <button type="button" class="item new" onclick={offers.update}>
      <RefreshCw size={18} /> Update Sealwax
    </button>
  {/if}
  {#if status?.user && status.auth !== 'none'}
    <div class="account">
      {#if status.auth !== 'token'}<p class="muted small truncate" title={status.user}>
          {status.user}
        </p>{/if}
      <button
        type="button"
        class="item"
        onclick={async () => (await import('../relay/sign-out')).askToSignOut()}
      >
        <LogOut size={18} /> Sign out
      </button>
    </div>
  {/if}
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: 2px;
    height: 100%;
    padding: 12px 10px;
    overflow-y: auto;
    background: var(--desk);
  }
  .brand {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 16px 6px;
    font-size: 1rem;
    font-weight: 650;
    letter-spacing: -0.01em;
  }
  .item {
    display: flex;
    flex: none;
    align-items: center;
    gap: 12px;
    width: 100%;
    min-height: var(--control);
    padding: 0 10px;
    border-radius: var(--radius);
    color: var(--muted);
    font-weight: 500;
    text-decoration: none;
  }
  .item:hover,
  .item[aria-current] {
    background: var(--wash);
    color: var(--ink);
  }
  .item.new {
    color: var(--accent-ink);
    font-weight: 600;
  }
  hr {
    margin: 6px 10px;
    border: 0;
    border-top: 1px solid var(--hairline);
  }
  .count {
    margin-left: auto;
    padding: 0 7px;
    border-radius: 10px;
    background: var(--accent);
    color: var(--on-accent);
  }
  .account {
    margin-top: auto;
  }
  .account p {
    padding: 4px 10px;
  }
</style>
