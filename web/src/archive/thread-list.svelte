<script lang="ts">
  import type { ThreadRow } from '@sealwax/shared/read/files/threads';
  import { untrack } from 'svelte';
  import ThreadOption from './thread-option.svelte';

  interface Props {
    id: string;
    rows: readonly ThreadRow[];
    active: number;
    onchoose: (position: number) => void;
  }

  const ROW_REM = 3.5;
  const SPARE_ROWS = 8;
  const rowHeight = ROW_REM * parseFloat(getComputedStyle(document.documentElement).fontSize);

  let { id, rows, active = $bindable(), onchoose }: Props = $props();
  let list: HTMLElement;
  let scrolled = $state(0);
  let height = $state(0);
  const page = $derived(Math.max(1, Math.floor(height / rowHeight)));
  // Only rows near the view exist, and the active one, which a screen reader is pointed at.
  const positions = $derived.by(() => {
    const first = Math.floor(scrolled / rowHeight) - SPARE_ROWS;
    const near = Array.from({ length: page + 2 * SPARE_ROWS }, (_, step) => first + step);
    return near.includes(active) ? near : [...near, active];
  });

  // The list has no height to scroll in until its dialog is shown.
  const isShown = $derived(height > 0);
  $effect(() => {
    if (isShown) list.scrollTop = untrack(() => (active - Math.floor(page / 2)) * rowHeight);
  });

  export function navigate(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: page,
      PageUp: -page,
    };
    const movesCaret = event.target instanceof HTMLInputElement && event.target.value !== '';
    if (!movesCaret) Object.assign(steps, { Home: -rows.length, End: rows.length });
    const step = steps[event.key];
    if (step === undefined) return;
    event.preventDefault();
    active = Math.max(0, Math.min(rows.length - 1, active + step));
    const top = active * rowHeight;
    list.scrollTop = Math.min(top, Math.max(list.scrollTop, top + rowHeight - height));
  }
</script>

<div
  bind:this={list}
  bind:clientHeight={height}
  {id}
  class="list"
  role="listbox"
  tabindex="0"
  aria-label="Messages"
  aria-activedescendant={rows.length > 0 ? `${id}-${active}` : undefined}
  onscroll={() => (scrolled = list.scrollTop)}
  onkeydown={(event) => {
    if (event.key !== 'Enter') return navigate(event);
    event.preventDefault();
    onchoose(active);
  }}
>
  <div role="presentation" style:height="{rows.length * rowHeight}px">
    {#each positions as position (position)}
      {@const row = rows[position]}
      {#if row}
        <button
          id="{id}-{position}"
          type="button"
          role="option"
          tabindex="-1"
          aria-selected={position === active}
          aria-posinset={position + 1}
          aria-setsize={rows.length}
          class:first={row.depth === 0}
          style:top="{position * rowHeight}px"
          style:height="{rowHeight}px"
          onclick={() => onchoose(position)}
        >
          <ThreadOption {row} />
        </button>
      {/if}
    {/each}
  </div>
</div>

<style>
  .list {
    position: relative;
    height: clamp(7rem, var(--viewport, 100dvh) - 15rem, 34rem);
    margin-inline: -8px;
    overflow-y: auto;
    overscroll-behavior: contain;
  }
  button {
    position: absolute;
    width: 100%;
    padding-inline: 8px;
  }
  .first {
    border-top: 1px solid var(--hairline);
  }
  @media (hover: hover) {
    button:hover {
      background: var(--desk);
    }
  }
  button[aria-selected='true'] {
    background: var(--wash);
    box-shadow: inset 2px 0 var(--accent-ink);
  }
</style>
