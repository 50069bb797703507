<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import LayoutTemplate from '@lucide/svelte/icons/layout-template';
  import type { Template } from '@sealwax/shared/template/template';
  import { liveQuery } from '../storage/changes.svelte';
  import FaultNotice from '../team/fault-notice.svelte';
  import { isTeams } from '../team/held';
  import Button from '../ui/button.svelte';
  import EmptyState from '../ui/empty-state.svelte';
  import ListRow from '../ui/list-row.svelte';
  import Menu from '../ui/menu.svelte';
  import Page from '../ui/page.svelte';
  import { showToast } from '../ui/toasts.svelte';
  import { summaryOf } from './choose';
  import { copyTemplate, editTemplate, exampleTemplate, newTemplate, openTemplate } from './edit';
  import LibrarySection from './library-section.svelte';
  import ListSection from './list-section.svelte';
  import { isEdited, listStandardTemplates } from './standard';
  import { deleteTemplate, listTemplates, saveTemplate } from './store';

  const named = liveQuery(listTemplates);
  const standard = liveQuery(listStandardTemplates);

  async function remove(template: Template): Promise<void> {
    await deleteTemplate(template);
    showToast({
      message: `${template.standardFor ? 'Reset' : 'Deleted'} “${template.name}”.`,
      action: { title: 'Undo', run: () => saveTemplate(template) },
    });
  }

  function standardDetail(template: Template): string {
    if (isEdited(template) || isTeams(template)) return summaryOf(template);
    return template.source === '' ? 'Adds nothing' : 'Quotes the original';
  }
</script>

<Page title="Templates">
  {#snippet actions()}
    <Button onclick={() => editTemplate(newTemplate())}>New template</Button>
  {/snippet}
  <FaultNotice places={['templates', 'library']} />
  {#if named.current?.length === 0}
    <EmptyState icon={LayoutTemplate} title="No templates yet">
      Write a message once, and let it fill in names and dates each time that you use it.
      {#snippet actions()}
        <Button variant="primary" onclick={() => editTemplate(exampleTemplate())}>
          Start with an example
        </Button>
      {/snippet}
    </EmptyState>
  {:else}
    <ul class="bare-list">
      {#each named.current ?? [] as template (template.id)}
        <ListRow
          title={template.name}
          detail={summaryOf(template)}
          onopen={() => openTemplate(template)}
        >
          {#snippet actions()}
            <Menu
              label="Actions for {template.name}"
              icon={Ellipsis}
              iconOnly="always"
              items={() =>
                isTeams(template)
                  ? [{ title: 'Copy to my templates', run: () => copyTemplate(template) }]
                  : [
                      { title: 'Duplicate', run: () => copyTemplate(template) },
                      { title: 'Delete', run: () => remove(template) },
                    ]}
            />
          {/snippet}
        </ListRow>
      {/each}
    </ul>
  {/if}
  <ListSection title="Standard templates" help="Each starts every message of its kind.">
    {#each standard.current ?? [] as template (template.standardFor)}
      <ListRow
        title={template.name}
        detail={standardDetail(template)}
        onopen={() => openTemplate(template)}
      >
        {#snippet actions()}
          {#if isEdited(template)}
            <Button
              variant="quiet"
              aria-label="Reset {template.name}"
              onclick={() => remove(template)}
            >
              Reset
            </Button>
          {/if}
        {/snippet}
      </ListRow>
    {/each}
  </ListSection>
  <LibrarySection />
</Page>
