<script lang="ts">
  import { isResend } from '@sealwax/shared/draft/kind';
  import { splitBody } from '@sealwax/shared/mml/frame';
  import { isBlank } from '../compose/is-blank';
  import type { Session } from '../compose/session.svelte';
  import { liveQuery } from '../storage/changes.svelte';
  import { isTeams } from '../team/held';
  import Button from '../ui/button.svelte';
  import { listTemplates } from './store';

  const MOST_SHOWN = 2;

  let { session }: { session: Session } = $props();
  const query = liveQuery(listTemplates);
  const templates = $derived(query.current ?? []);
  const text = $derived(templates.length > 0 ? splitBody(session.draft.body).text : undefined);
  /** What the sheet held before the user wrote anything: a signature, a quotation. */
  let given = $state('');

  $effect(() => {
    if (text !== undefined && (session.isUntouched || isBlank(session.draft))) given = text;
  });
</script>

{#if (text === '' || text === given) && !isResend(session.draft)}
  <div class="offers small" role="group" aria-label="Start from a template">
    <span class="muted">Template</span>
    {#each templates.slice(0, MOST_SHOWN) as template (template.id)}
      <Button
        variant="quiet"
        onclick={async () => (await import('./choose')).startFrom(session, template)}
      >
        <span>{template.name}</span>{#if isTeams(template)}<small class="muted">
            &nbsp;· Team
          </small>{/if}
      </Button>
    {/each}
    {#if templates.length > MOST_SHOWN}
      <Button
        variant="quiet"
        onclick={async () => (await import('./choose')).chooseTemplate(session, true)}
      >
        All {templates.length}…
      </Button>
    {/if}
  </div>
{/if}

<style>
  .offers {
    display: flex;
    align-items: center;
    gap: 4px;
    padding: 3px 0;
  }
  .offers > :global(button) {
    flex: 0 1 auto;
    min-width: 4.5rem;
    color: var(--accent-ink);
  }
  .offers > :global(button span) {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .offers > :global(button > span) {
    display: flex;
  }
  small {
    flex: none;
    font: inherit;
  }
</style>
