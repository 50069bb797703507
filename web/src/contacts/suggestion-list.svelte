<script lang="ts">
  import type { Completer } from './completer.svelte';

  let {
    id,
    completer,
    onchoose,
  }: { id: string; completer: Completer; onchoose: (text: string) => void } = $props();
</script>

<!-- Keeping the caret in the field keeps the typed fragment from becoming a recipient too. -->
<div
  {id}
  role="listbox"
  aria-label="Suggestions"
  tabindex="-1"
  onmousedown={(event) => event.preventDefault()}
>
  {#each completer.suggestions as { title, detail, text, isTeams }, index (index)}
    <button
      id="{id}-{index}"
      type="button"
      role="option"
      tabindex="-1"
      aria-selected={index === completer.active}
      onclick={() => onchoose(text)}
    >
      <span class="truncate">{title}</span>
      <span class="muted small truncate">
        {[isTeams && 'Team', detail !== title && detail].filter(Boolean).join(' · ')}
      </span>
    </button>
  {/each}
</div>

<style>
  div {
    position: absolute;
    top: calc(100% + 4px);
    left: 0;
    z-index: 5;
    width: min(26rem, 100%);
    padding: 4px;
    border: 1px solid var(--hairline);
    border-radius: 12px;
    background: var(--raised);
    box-shadow: var(--shadow);
    font-size: var(--text-ui);
  }
  button {
    display: grid;
    align-content: center;
    width: 100%;
    min-height: 44px;
    padding: 2px 10px;
    border-radius: 8px;
    line-height: 1.3;
  }
  button:hover,
  [aria-selected='true'] {
    background: var(--wash);
  }
</style>
