<script lang="ts">
  import { describeActions } from '@sealwax/shared/rules/apply';
  import { describeCondition } from '@sealwax/shared/rules/check-rule';
  import type { Rule } from '@sealwax/shared/rules/rule';
  import type { Script } from '@sealwax/shared/scripts/script';
  import { readScriptFile } from '@sealwax/shared/scripts/script-file';
  import { STARTER_SCRIPT } from '@sealwax/shared/scripts/starter';
  import { liveQuery } from '../storage/changes.svelte';
  import { newId } from '../storage/new-id';
  import Button from '../ui/button.svelte';
  import { openDialog } from '../ui/dialogs.svelte';
  import { download } from '../ui/download';
  import Page from '../ui/page.svelte';
  import { showError, showToast } from '../ui/toasts.svelte';
  import EntrySection from './entry-section.svelte';
  import RuleDialog from './rule-dialog.svelte';
  import { ruleContext } from './run-rules';
  import ScriptDialog from './script-dialog.svelte';
  import { listRules, listScripts, saveEntry } from './store';

  const rules = liveQuery(listRules);
  const scripts = liveQuery(listScripts);
  const context = liveQuery(() => ruleContext());
  let picker: HTMLInputElement;

  function blank(): Pick<Rule, 'id' | 'name' | 'enabled' | 'position'> {
    return { id: newId(), name: '', enabled: true, position: Date.now() };
  }

  async function editRule(rule: Rule): Promise<void> {
    await openDialog(RuleDialog, { rule, context: await ruleContext() });
  }

  function editScript(script: Script): void {
    void openDialog(ScriptDialog, { script });
  }

  function ruleDetail(rule: Rule): string {
    const actions = context.current ? describeActions(rule, context.current) : '';
    return `${describeCondition(rule.condition)}: ${actions}`;
  }

  async function importScript(): Promise<void> {
    const file = picker.files?.[0];
    if (!file) return;
    picker.value = '';
    const script = readScriptFile(file.name, new Uint8Array(await file.arrayBuffer()));
    await saveEntry('scripts', { ...blank(), ...script });
    showToast({ message: `“${script.name}” is imported and off. Read it before you turn it on.` });
  }
</script>

<Page title="Rules">
  <EntrySection
    title="Rules without code"
    store="rules"
    entries={rules.current ?? []}
    detail={ruleDetail}
    onopen={editRule}
  >
    {#snippet actions()}
      <Button
        onclick={() =>
          editRule({ ...blank(), condition: { kind: 'recipient', pattern: '' }, headers: [] })}
      >
        Add a rule
      </Button>
    {/snippet}
    A rule sets the identity, headers, template, language or security of a message, by whom it goes to
    or what it answers. For example: sign everything to example.org. A note on the draft says which rule
    acted.
  </EntrySection>

  <EntrySection
    title="Scripts"
    store="scripts"
    entries={scripts.current ?? []}
    detail={({ source }) => source.trim().split('\n', 1)[0] ?? ''}
    onopen={editScript}
    onexport={({ name, source }) => download(`${name}.js`, source)}
  >
    {#snippet actions()}
      <Button variant="quiet" onclick={() => picker.click()}>Import</Button>
      <Button onclick={() => editScript({ ...blank(), source: STARTER_SCRIPT })}>
        Add a script
      </Button>
    {/snippet}
    For what a rule cannot do, your own JavaScript can change a draft, stop a send or fill in a template.
    It cannot reach the network, this page or your keys.
  </EntrySection>
  <input
    bind:this={picker}
    type="file"
    accept=".js,.mjs,.txt"
    aria-label="Import a script"
    hidden
    onchange={() => importScript().catch(showError)}
  />
</Page>
