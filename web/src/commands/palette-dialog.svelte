<script lang="ts">
  import { keyHint } from '../keymaps/key-hint';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import type { Command } from './command';
  import { needOf } from './needs';
  import { searchCommands } from './search';

  interface Props extends Closable<Command> {
    commands: readonly Command[];
    available: ReadonlySet<Command>;
  }

  let { commands, available, close }: Props = $props();
  const id = $props.id();
  let query = $state('');
  const found = $derived(searchCommands(commands, query, (command) => available.has(command)));
  /** None until something is typed or chosen, so that a stray Enter does not send. */
  let active = $state(-1);

  function choose(command: Command | undefined): void {
    if (command && available.has(command)) close(command);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined || found.length === 0) return;
    event.preventDefault();
    active = (Math.max(active + step, -1) + found.length) % found.length;
    document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog title="Commands" onclose={close} onsubmit={() => choose(found[active])}>
  <input
    class="control"
    role="combobox"
    aria-label="Search commands"
    placeholder="What do you want to do?"
    aria-expanded="true"
    aria-controls={id}
    aria-activedescendant={found[active] ? `${id}-${active}` : undefined}
    autocomplete="off"
    autocapitalize="none"
    spellcheck="false"
    data-autofocus
    bind:value={query}
    oninput={({ currentTarget }) => (active = currentTarget.value.trim() === '' ? -1 : 0)}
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
        aria-disabled={!available.has(command)}
        onclick={() => choose(command)}
      >
        {command.title}
        {#if available.has(command)}
          <span class="muted small" aria-hidden="true">{keyHint(command) ?? command.group}</span>
        {:else}<span class="need small">{needOf(command)}</span>{/if}
      </button>
    {/each}
  </div>
  {#if found.length === 0}<p class="none muted" role="status">No command matches.</p>{/if}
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
  [aria-disabled='true'] {
    color: var(--muted);
    cursor: default;
  }
  span {
    flex: none;
  }
  .need {
    max-width: 50%;
    font-style: italic;
    text-align: end;
  }
</style>
