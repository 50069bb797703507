<script lang="ts">
  import { formatMailbox } from '@sealwax/shared/address/format';
  import type { RuleContext } from '@sealwax/shared/rules/apply';
  import { checkRule, describeCondition } from '@sealwax/shared/rules/check-rule';
  import { readHeaderLines } from '@sealwax/shared/rules/header-lines';
  import type { Condition, Rule } from '@sealwax/shared/rules/rule';
  import { untrack } from 'svelte';
  import ChoiceField from '../ui/choice-field.svelte';
  import TaskDialog from '../ui/task-dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import Field from '../ui/field.svelte';
  import { CHOICES, orUnchanged, PATTERN_FIELDS } from './rule-choices';
  import { saveEntry } from './store';

  let { rule, context, close }: { rule: Rule; context: RuleContext } & Closable<never> = $props();
  const id = $props.id();
  const form = $state(
    untrack(() => ({
      ...rule,
      condition: { name: '', ...rule.condition },
      headers: rule.headers.map(({ name, value }) => `${name}: ${value}`).join('\n'),
    })),
  );
  const identities = $derived(
    context.identities.map((each) => [each.id, formatMailbox(each)] as const),
  );
  const templates = $derived(context.templates.map((each) => [each.id, each.name] as const));

  async function save(): Promise<void> {
    const { kind } = form.condition;
    const pattern = form.condition.pattern.trim();
    const name = form.condition.name.trim().replace(/:$/, '');
    const condition: Condition = kind === 'header' ? { kind, name, pattern } : { kind, pattern };
    const edited = {
      ...form,
      name: form.name.trim() || describeCondition(condition),
      condition,
      headers: readHeaderLines(form.headers),
    };
    checkRule(edited);
    await saveEntry('rules', edited);
    close();
  }
</script>

<TaskDialog
  title={rule.name ? 'Edit rule' : 'Add a rule'}
  submit="Save"
  task={save}
  onclose={close}
>
  <Field label="Name" data-autofocus bind:value={form.name} />
  <ChoiceField label="When" options={CHOICES.kind} bind:value={form.condition.kind} />
  {#if form.condition.kind === 'header'}
    <Field
      label="Header"
      placeholder="List-Id"
      spellcheck="false"
      bind:value={form.condition.name}
    />
  {/if}
  <Field
    {...PATTERN_FIELDS[form.condition.kind]}
    autocapitalize="none"
    spellcheck="false"
    bind:value={form.condition.pattern}
  />
  <h3>Then</h3>
  <div class="pairs">
    <ChoiceField label="Send as" options={orUnchanged(identities)} bind:value={form.identityId} />
    <ChoiceField label="Template" options={orUnchanged(templates)} bind:value={form.templateId} />
    <ChoiceField label="Language" options={CHOICES.language} bind:value={form.language} />
    <ChoiceField label="Security" options={CHOICES.mode} bind:value={form.securityMode} />
  </div>
  {#if form.securityMode}
    <ChoiceField label="Method" options={CHOICES.method} bind:value={form.securityMethod} />
  {/if}
  <div>
    <label for={id}>Headers</label>
    <textarea
      {id}
      class="control"
      rows="2"
      placeholder="Cc: archive@example.org"
      autocapitalize="none"
      spellcheck="false"
      aria-describedby="{id}-help"
      bind:value={form.headers}></textarea>
    <p id="{id}-help" class="small muted">One a line. To, Cc and Bcc add to those already there.</p>
  </div>
</TaskDialog>

<style>
  .pairs {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
  }
  h3 {
    padding-top: 12px;
    border-top: 1px solid var(--hairline);
  }
  label {
    display: block;
    margin-bottom: 4px;
    font-weight: 500;
  }
  textarea {
    resize: vertical;
  }
</style>
