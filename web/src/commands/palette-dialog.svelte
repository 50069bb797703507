<script lang="ts">
  import { keyHint } from '../keymaps/key-hint';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import type { Command } from './command';
  import { searchCommands } from './search';

  let { commands, close }: { commands: readonly Command[] } & Closable<Command> = $props();
  const id = $props.id();
  let query = $state('');
  const found = $derived(searchCommands(commands, query));
  let active = $state(0);

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined || found.length === 0) return;
    event.preventDefault();
    active = (active + step + found.length) % found.length;
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog title="Commands" onclose={close} onsubmit={() => found[active] && close(found[active])}>
  <input
    class="control"
    role="combobox"
    aria-label="Search commands"
    placeholder="What do you want to do?"
    aria-expanded="true"
    aria-controls={id}
    aria-activedescendant={found.length > 0 ? `${id}-${active}` : undefined}
    autocomplete="off"
    autocapitalize="none"
    spellcheck="false"
    data-autofocus
    bind:value={query}
    oninput={() => (active = 0)}
    {onkeydown}
  />
  <div {id} class="list" role="listbox" aria-label="Commands" tabindex="-1">
    {#each found as command, index (command.name)}
      <button
        id="{id}-{index}"
        type="button"
        role="option"
        tabindex="-1"
        aria-selected={index === active}
        onclick={() => close(command)}
      >
        {command.title}
        <span class="muted small" aria-hidden="true">{keyHint(command) ?? command.group}</span>
      </button>
    {/each}
  </div>
  {#if found.length === 0}<p class="none muted" role="status">
      No command here matches. Some need a selection, or a message to answer.
    </p>{/if}
</Dialog>

<style>
  .list,
  .none {
    height: min(22rem, var(--viewport, 100dvh) - 200px);
  }
  .list {
    margin: 0 -10px;
    overflow-y: auto;
  }
  .list:empty {
    display: none;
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
  [aria-selected='true'] {
    background: var(--wash);
  }
  span {
    flex: none;
  }
</style>
