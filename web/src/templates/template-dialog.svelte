<script lang="ts">
  import Braces from '@lucide/svelte/icons/braces';
  import type { TemplateFault } from '@sealwax/shared/template/nodes';
  import { faultsInUse } from '@sealwax/shared/template/needs';
  import type { Template } from '@sealwax/shared/template/template';
  import { onDestroy, untrack } from 'svelte';
  import { isTeams } from '../team/held';
  import { ask } from '../ui/ask';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Menu from '../ui/menu.svelte';
  import Notice from '../ui/notice.svelte';
  import { errorMessage } from '../ui/toasts.svelte';
  import { isSameName, saveLibraryEntry, type LibraryEntry } from './library';
  import { isRedundant } from './standard';
  import { deleteTemplate, listTemplates, saveTemplate } from './store';
  import { insertVariable, templateEditor } from './template-editor';
  import TemplatePreview from './template-preview.svelte';
  import { variableMenu } from './variable-menu';

  interface Props extends Closable<boolean> {
    template: Template;
    files: readonly LibraryEntry[];
    isNew: boolean;
  }

  let { template, files, isNew, close }: Props = $props();
  const opened = untrack(() => template);
  let name = $state(opened.name);
  let source = $state(opened.source);
  let nameFault = $state('');
  let failure = $state('');
  const faults = $derived(faultsInUse({ source, standardFor: opened.standardFor }));
  const view = templateEditor(opened.source, (changed) => (source = changed));
  onDestroy(() => view.destroy());

  function show({ range }: TemplateFault): void {
    view.dispatch({ selection: { anchor: range.from, head: range.to }, scrollIntoView: true });
    view.focus();
  }

  async function faultOfName(): Promise<string> {
    if (opened.standardFor) return '';
    if (name.trim() === '') return 'Give the template a name.';
    const others = (await listTemplates()).filter(
      (each) => each.id !== opened.id && !isTeams(each),
    );
    return others.some((other) => isSameName(other.name, name.trim()))
      ? 'Another template has this name.'
      : '';
  }

  async function save(): Promise<void> {
    nameFault = await faultOfName();
    if (faults[0]) return show(faults[0]);
    if (nameFault) return;
    const edited = { ...opened, name: name.trim(), source };
    for (const file of files) await saveLibraryEntry(file);
    await ((await isRedundant(edited)) ? deleteTemplate : saveTemplate)(edited);
    close(true);
  }

  async function leave(): Promise<void> {
    const isUnchanged = name === opened.name && source === opened.source;
    const message = 'What you changed in this template is not saved.';
    const question = {
      title: 'Discard your changes?',
      message,
      yes: 'Discard',
      no: 'Keep editing',
    };
    if (isUnchanged || (await ask(question))) close();
  }
</script>

<Dialog
  wide
  title={opened.standardFor
    ? `Standard template: ${opened.name}`
    : `${isNew ? 'New' : 'Edit'} template`}
  onclose={leave}
  onsubmit={() => save().catch((error: unknown) => (failure = errorMessage(error)))}
>
  {#if !opened.standardFor}
    <Field label="Name" autocomplete="off" error={nameFault} data-autofocus bind:value={name} />
  {/if}
  <div class="panes">
    <div class="source">
      <div class="head">
        <span>Text</span>
        <Menu
          label="Insert a variable"
          icon={Braces}
          items={() => variableMenu((insert) => insertVariable(view, insert))}
        />
      </div>
      <div
        class:invalid={faults.length > 0}
        {@attach (parent) => void parent.append(view.dom)}
      ></div>
      <div aria-live="polite">
        {#each faults.slice(0, 3) as fault, index (index)}
          <button type="button" class="fault small" onclick={() => show(fault)}>
            Line {view.state.doc.lineAt(fault.range.from).number}: {fault.message}
          </button>
        {/each}
      </div>
    </div>
    <TemplatePreview
      {source}
      {files}
      standardFor={opened.standardFor}
      isFaulty={faults.length > 0}
    />
  </div>
  {#if failure}<Notice tone="error">The template could not be saved: {failure}</Notice>{/if}
  {#snippet actions()}
    <Button onclick={leave}>Cancel</Button>
    <Button variant="primary" type="submit">Save</Button>
  {/snippet}
</Dialog>

<style>
  .panes {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr));
    gap: 8px 16px;
  }
  .invalid {
    --focus: var(--accent-ink);
    --outline: var(--accent-ink);
  }
  .source {
    min-width: 0;
  }
  .head {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin-bottom: 4px;
  }
  .head > span {
    font-weight: 500;
  }
  .fault {
    display: block;
    min-height: var(--control);
    padding-top: 4px;
    color: var(--accent-ink);
  }
</style>
