<script lang="ts">
  import Lock from '@lucide/svelte/icons/lock';
  import { settingFault, type Setting } from '@sealwax/shared/settings/setting';
  import { changeSetting, isLocked, teamDefault } from './settings.svelte';

  let { name, setting, value }: { name: string; setting: Setting; value: unknown } = $props();
  const id = $props.id();
  const locked = $derived(isLocked(name));
  const isDefault = $derived(String(value) === String(teamDefault(name) ?? setting.default));
  const common = $derived({ id, name, disabled: locked, 'aria-describedby': `${id}-help` });
  let fault = $state<string>();

  function change(next: unknown): void {
    fault = next === undefined ? undefined : settingFault(setting, next);
    if (!fault) void changeSetting(name, next);
  }

  function lines(text: string): string[] {
    return text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean);
  }
</script>

<div class="row {setting.kind}">
  <div>
    <label for={id}>{setting.title}</label>
    <p id="{id}-help" class="muted small">
      {setting.help}
      {#if locked}<span class="team"><Lock size={13} /> Locked by your team</span>
      {:else if isDefault && teamDefault(name) !== undefined}<span class="team">Team default</span>
      {:else if !isDefault}<button
          type="button"
          aria-label="Reset “{setting.title}”"
          onclick={() => change(undefined)}
        >
          Reset
        </button>{/if}
    </p>
  </div>
  {#if setting.kind === 'switch'}
    <label class="target">
      <input
        {...common}
        type="checkbox"
        checked={value === true}
        onchange={({ currentTarget }) => change(currentTarget.checked)}
      />
    </label>
  {:else if setting.kind === 'choice'}
    <select
      {...common}
      class="control"
      {value}
      onchange={({ currentTarget }) => change(currentTarget.value)}
    >
      {#each Object.entries(setting.options) as [option, label] (option)}<option value={option}>
          {label}
        </option>{/each}
    </select>
  {:else if setting.kind === 'number'}
    <input
      {...common}
      class="control"
      type="number"
      min={setting.min}
      max={setting.max}
      {value}
      onchange={({ currentTarget }) => change(currentTarget.valueAsNumber)}
    />
  {:else if setting.kind === 'list'}
    <textarea
      {...common}
      class="control"
      rows="3"
      value={(value as string[]).join('\n')}
      onchange={({ currentTarget }) => change(lines(currentTarget.value))}></textarea>
  {:else if setting.kind === 'text' && setting.multiline}
    <textarea
      {...common}
      class="control"
      rows="3"
      value={String(value)}
      onchange={({ currentTarget }) => change(currentTarget.value)}></textarea>
  {:else}
    <input
      {...common}
      class="control"
      spellcheck="false"
      autocapitalize="none"
      {value}
      onchange={({ currentTarget }) => change(currentTarget.value)}
    />
  {/if}
  {#if fault}<p class="fault small" role="alert">{fault}</p>{/if}
</div>

<style>
  .row {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 15rem;
    align-items: center;
    gap: 8px 24px;
    padding: 12px 0;
    border-top: 1px solid var(--hairline);
  }
  @media (max-width: 720px) {
    .row {
      grid-template-columns: minmax(0, 1fr);
    }
  }
  .switch {
    grid-template-columns: minmax(0, 1fr) auto;
  }
  .number {
    grid-template-columns: minmax(0, 1fr) 6rem;
  }
  label {
    font-weight: 500;
  }
  button {
    position: relative;
    color: var(--accent-ink);
    text-decoration: underline;
  }
  button::after {
    position: absolute;
    inset: -12px -6px;
    content: '';
  }
  .target {
    display: grid;
    place-items: center end;
    width: var(--control);
    height: var(--control);
  }
  .target input {
    width: 20px;
    height: 20px;
    margin: 0;
  }
  .team {
    display: flex;
    align-items: center;
    gap: 4px;
    font-weight: 550;
  }
  .control:disabled {
    opacity: 0.6;
  }
  .fault {
    grid-column: 1 / -1;
    color: var(--accent-ink);
  }
</style>
