<script lang="ts">
  import { optionFault, type TagKind } from '@sealwax/shared/mml/options';
  import { formatTag, type Tag } from '@sealwax/shared/mml/tag';
  import ChoiceField from '../ui/choice-field.svelte';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import { tagFields, type TagField } from './tag-fields';
  import { tagLabel } from './tag-label';

  /** The answer is the new tag, or '' to remove it. */
  interface Props extends Closable<string> {
    tag: Tag;
    download?: () => void;
  }

  let { tag, download, close }: Props = $props();
  let changes = $state<Record<string, string>>({});
  let showsMore = $state(false);
  const { main, more } = $derived(tagFields(tag));

  const valueOf = (option: string): string => changes[option] ?? tag.attributes.get(option) ?? '';

  function faultOf({ option }: TagField): string | undefined {
    const value = valueOf(option).trim();
    return value ? optionFault(tag.name as TagKind, option, value) : undefined;
  }

  let hasTried = $state(false);

  function save(): void {
    hasTried = true;
    showsMore ||= more.some(faultOf);
    if ([...main, ...more].some(faultOf)) return;
    const options = Object.entries({ ...Object.fromEntries(tag.attributes), ...changes })
      .map(([option, value]) => [option, option in changes ? value.trim() : value] as const)
      .filter(([option, value]) => value !== '' || !(option in changes));
    close(formatTag(tag.name, Object.fromEntries(options)));
  }
</script>

{#snippet fields(list: TagField[])}
  {#each list as field (field.option)}
    {@const { option, label, choices, placeholder } = field}
    {#if choices}
      <ChoiceField
        {label}
        options={choices}
        bind:value={() => valueOf(option), (value) => (changes[option] = value)}
      />
    {:else}
      <Field
        {label}
        {placeholder}
        autocomplete="off"
        autocapitalize="off"
        error={hasTried ? faultOf(field) : undefined}
        bind:value={() => valueOf(option), (value) => (changes[option] = value)}
      />
    {/if}
  {/each}
{/snippet}

<Dialog title={tagLabel(tag)} onclose={close} onsubmit={save}>
  {@render fields(main)}
  <details bind:open={showsMore}>
    <summary>More options</summary>
    <div class="stack">{@render fields(more)}</div>
  </details>
  {#snippet actions()}
    <span class="aside">
      {#if download}
        <Button onclick={download}>Download</Button>
      {:else}
        <Button onclick={() => close('')}>Remove tag</Button>
      {/if}
    </span>
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">Save</Button>
  {/snippet}
</Dialog>

<style>
  summary {
    line-height: var(--control);
    color: var(--muted);
    cursor: pointer;
  }
  .aside {
    margin-inline-end: auto;
  }
</style>
