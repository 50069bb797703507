<script lang="ts" module>
  export interface MenuItem {
    readonly title: string;
    /** A hairline is drawn between groups. */
    readonly group?: string;
    readonly hint?: string;
    run(): unknown;
  }
</script>

<script lang="ts">
  import Button from './button.svelte';
  import type { Icon } from './icon';

  interface Props {
    label: string;
    icon?: Icon;
    iconOnly?: 'always' | 'narrow';
    /** Asked for each time that the menu opens. */
    items: () => readonly MenuItem[];
  }

  let { label, icon, iconOnly, items }: Props = $props();
  const id = $props.id();
  const MARGIN = 8;
  let shown = $state.raw<readonly MenuItem[]>([]);
  let menu: HTMLDivElement;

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

  function moveFocus(event: KeyboardEvent): void {
    const buttons = [...menu.querySelectorAll('button')];
    const at = buttons.findIndex((button) => button === event.target);
    const next = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[
      event.key
    ];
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
  onclick={({ currentTarget }) => {
    shown = items();
    placeBeside(currentTarget);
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
  ontoggle={({ newState }) => {
    if (newState === 'open') menu.querySelector('button')?.focus();
  }}
>
  {#each shown as item, index (item)}
    {#if index > 0 && item.group !== shown[index - 1]?.group}<hr />{/if}
    <button
      type="button"
      role="menuitem"
      onclick={() => {
        menu.hidePopover();
        item.run();
      }}
    >
      {item.title}
      {#if item.hint}<span class="muted small" aria-hidden="true">{item.hint}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    --width: min(19rem, 100vw - 16px);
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
