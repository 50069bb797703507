<script lang="ts" module>
  export interface MenuItem {
    readonly title: string;
    /** A hairline is drawn between groups. */
    readonly group?: string;
    readonly hint?: string;
    /** A submenu, which takes the menu's place. */
    readonly items?: readonly MenuItem[];
    run?(): unknown;
  }
</script>

<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { tick } from 'svelte';
  import { closeOnBack } from './back-button';
  import Button from './button.svelte';
  import type { Icon } from './icon';

  interface Props {
    label: string;
    icon?: Icon;
    iconOnly?: 'always' | 'narrow';
    /** Asked for each time that the menu opens. */
    items: () => readonly MenuItem[] | Promise<readonly MenuItem[]>;
  }

  let { label, icon, iconOnly, items }: Props = $props();
  const id = $props.id();
  const MARGIN = 8;
  let shown = $state.raw<readonly MenuItem[]>([]);
  /** The menu that the shown one was entered from, under the title of that entry. */
  let parent = $state.raw<{ title: string; items: readonly MenuItem[] }>();
  let menu: HTMLDivElement;
  let open = $state(false);

  $effect(() => (open ? closeOnBack(() => menu.hidePopover()) : undefined));

  function placeBeside(button: HTMLElement): void {
    const { top, bottom, right } = button.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const above = top > clientHeight - bottom;
    Object.assign(menu.style, {
      top: above ? 'auto' : `${bottom + MARGIN}px`,
      bottom: above ? `${clientHeight - top + MARGIN}px` : 'auto',
      right: `clamp(${MARGIN}px, ${clientWidth - right}px, 100vw - var(--width) - ${MARGIN}px)`,
      maxHeight: `${(above ? top : clientHeight - bottom) - 2 * MARGIN}px`,
    });
  }

  async function show(next: readonly MenuItem[], from?: typeof parent): Promise<void> {
    [shown, parent] = [next, from];
    await tick();
    focusFirst();
  }

  function focusFirst(): void {
    menu.querySelector<HTMLElement>('button:not(.back)')?.focus();
  }

  function choose(item: MenuItem): void {
    if (item.items) return void show(item.items, { title: item.title, items: shown });
    menu.hidePopover();
    item.run?.();
  }

  function moveFocus(event: KeyboardEvent): void {
    const buttons = [...menu.querySelectorAll('button')];
    const at = buttons.findIndex((button) => button === event.target);
    const next = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[
      event.key
    ];
    const item = shown[at - (parent ? 1 : 0)];
    if (event.key === 'ArrowRight' && item?.items) choose(item);
    if (event.key === 'ArrowLeft' && parent) void show(parent.items);
    if (event.key === 'Tab') menu.hidePopover();
    if (next === undefined) return;
    event.preventDefault();
    buttons.at(next)?.focus();
  }
</script>

<Button
  variant="quiet"
  {icon}
  {iconOnly}
  title={label}
  aria-haspopup="menu"
  popovertarget={id}
  onclick={async ({ currentTarget }) => {
    placeBeside(currentTarget);
    shown = [];
    await show(await items());
  }}
>
  {label}
</Button>

<div
  {id}
  bind:this={menu}
  popover
  role="menu"
  tabindex="-1"
  aria-label={label}
  onkeydown={moveFocus}
  ontoggle={() => {
    // Items that are ready at once are drawn before the menu is shown and can take the focus.
    if (open && !menu.contains(document.activeElement)) focusFirst();
  }}
  onbeforetoggle={({ newState }) => queueMicrotask(() => (open = newState === 'open'))}
>
  {#if parent}<button
      type="button"
      role="menuitem"
      class="back"
      aria-label="Back"
      onclick={() => show(parent?.items ?? [])}
    >
      <ChevronLeft size={16} />{parent.title}
    </button>
    <hr />{/if}
  {#each shown as item, index (item)}
    {#if index > 0 && item.group !== shown[index - 1]?.group}<hr />{/if}
    <button
      type="button"
      role="menuitem"
      aria-haspopup={item.items && 'menu'}
      onclick={() => choose(item)}
    >
      {item.title}
      {#if item.items}<ChevronRight size={16} color="var(--muted)" />{/if}
      {#if item.hint}<span class="muted small" aria-hidden="true">{item.hint}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    --width: min(21rem, 100vw - 16px);
    left: auto;
    width: var(--width);
    margin: 0;
    padding: 6px;
    border: 1px solid var(--hairline);
    border-radius: 12px;
    background: var(--raised);
    color: var(--ink);
    box-shadow: var(--shadow);
  }
  button {
    overflow-wrap: anywhere;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 16px;
    width: 100%;
    min-height: var(--control);
    padding: 4px 10px;
    border-radius: 6px;
  }
  button:hover,
  button:focus-visible {
    background: var(--wash);
  }
  span {
    white-space: nowrap;
  }
  .back {
    justify-content: flex-start;
    gap: 6px;
    font-weight: 600;
  }
  hr {
    margin: 6px 10px;
    border: 0;
    border-top: 1px solid var(--hairline);
  }
  @media (pointer: coarse) {
    span {
      display: none;
    }
  }
</style>
