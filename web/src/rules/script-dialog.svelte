<script lang="ts">
  import type { Script } from '@sealwax/shared/scripts/script';
  import { checkSource } from '@sealwax/shared/scripts/script-file';
  import { SAMPLE, tryScript } from '@sealwax/shared/scripts/try';
  import { currentSession } from '../compose/open-draft.svelte';
  import { settings } from '../settings/settings.svelte';
  import { ask } from '../ui/ask';
  import Button from '../ui/button.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import Notice from '../ui/notice.svelte';
  import { errorMessage } from '../ui/toasts.svelte';
  import ScriptEditor from './script-editor.svelte';
  import ScriptHelp from './script-help.svelte';
  import { saveEntry } from './store';
  import { workerSandbox } from './worker-sandbox';

  let { script, close }: { script: Script } & Closable<never> = $props();
  let typedName = $derived(script.name);
  let source = $derived(script.source);
  let report = $state('');
  let failure = $state('');
  let running = $state(false);
  const name = $derived(typedName.trim() || 'My script');

  async function attempt(task: () => Promise<void>): Promise<void> {
    if (running) return;
    [running, report, failure] = [true, '', ''];
    await task().catch((error: unknown) => (failure = errorMessage(error)));
    running = false;
  }

  async function tryOut(): Promise<void> {
    const session = currentSession();
    const hasDraft = session && !session.isUntouched && session.view.state.doc.length > 0;
    const input = hasDraft ? { draft: session.draft, original: session.answers?.original } : SAMPLE;
    const method = settings().securityMethod;
    const lines = await tryScript(workerSandbox, { name, source }, { ...input, method });
    report = `On ${hasDraft ? 'a copy of your open draft' : 'a sample reply'}:\n${lines}`;
  }

  async function save(): Promise<void> {
    checkSource(source);
    await saveEntry('scripts', { ...script, name, source });
    close();
  }

  async function cancel(): Promise<void> {
    const question = { title: 'Discard your changes?', message: 'The script has not been saved.' };
    if (source === script.source || (await ask({ ...question, yes: 'Discard' }))) close();
  }

  function reveal(element: HTMLElement): void {
    element.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog
  title={script.name ? 'Edit script' : 'Add a script'}
  wide
  onclose={cancel}
  onsubmit={() => attempt(save)}
>
  <Field label="Name" placeholder="My script" data-autofocus bind:value={typedName} />
  <ScriptEditor bind:source />
  <div role="status">
    {#if report}<pre class="code-block" {@attach reveal}>{report}</pre>{/if}
  </div>
  {#if failure}<div {@attach reveal}><Notice tone="error">{failure}</Notice></div>{/if}
  <ScriptHelp />
  {#snippet actions()}
    <Button onclick={() => attempt(tryOut)} aria-busy={running}>
      {running ? 'Running…' : 'Try'}
    </Button>
    <Button onclick={cancel}>Cancel</Button>
    <Button variant="primary" type="submit">Save</Button>
  {/snippet}
</Dialog>
