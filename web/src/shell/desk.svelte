<script lang="ts">
  import { MediaQuery } from 'svelte/reactivity';
  import Composer from '../compose/composer.svelte';
  import type { Session } from '../compose/session.svelte';
  import { showOriginal, shownOriginal } from '../original/shown-original.svelte';
  import { currentRoute, goTo } from './router.svelte';

  let { session }: { session: Session } = $props();
  const roomForBoth = new MediaQuery('min-width: 1100px');
  const message = $derived(shownOriginal());
  const paneShown = $derived(
    message !== undefined && (roomForBoth.current || currentRoute() === 'original'),
  );

  function closePane(): void {
    if (roomForBoth.current || message !== session.answers) showOriginal(undefined);
    goTo('write');
  }

  function openPane(): void {
    showOriginal(message ?? session.answers);
    goTo('original');
  }
</script>

<div class="desk" class:both={paneShown && roomForBoth.current}>
  {#if !paneShown || roomForBoth.current}
    {#key session}
      <Composer
        {session}
        onshoworiginal={!paneShown && (message ?? session.answers) ? openPane : undefined}
      />
    {/key}
  {/if}
  {#if message && paneShown}
    {#if !roomForBoth.current}<h1 class="bar-title">Original</h1>{/if}
    {#await import('../original/original-pane.svelte') then { default: OriginalPane }}
      {#key message.content}<OriginalPane {message} onclose={closePane} />{/key}
    {/await}
  {/if}
</div>

<style>
  .desk {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    height: 100%;
  }
  .both {
    grid-template-columns: minmax(0, 9fr) minmax(0, 8fr);
  }
  .bar-title {
    position: fixed;
    top: 0;
    left: 52px;
    font-size: 1rem;
    line-height: 48px;
  }
  @media (min-width: 721px) {
    .bar-title {
      clip-path: inset(50%);
    }
  }
</style>
