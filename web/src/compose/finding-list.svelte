<script lang="ts">
  import type { Finding } from '@sealwax/shared/checks/finding';
  import Button from '../ui/button.svelte';
  import Notice from '../ui/notice.svelte';
  import type { Session } from './session.svelte';

  interface Props {
    session: Session;
    findings: readonly Finding[];
    onfixed?: (finding: Finding) => void;
  }

  let { session, findings, onfixed }: Props = $props();

  async function fix(finding: Finding): Promise<void> {
    if (!finding.fix) return;
    session.apply({
      draft: await session.track(Promise.resolve(finding.fix.apply(session.draft))),
    });
    onfixed?.(finding);
  }
</script>

{#if findings.length > 0}
  <div>
    {#each findings as finding, index (index)}
      <Notice tone={finding.severity}>
        {finding.message}
        {#snippet actions()}
          {#if finding.fix}<Button onclick={() => fix(finding)}>{finding.fix.title}</Button>{/if}
        {/snippet}
      </Notice>
    {/each}
  </div>
{/if}

<style>
  div {
    display: grid;
    gap: 4px;
    padding: 4px 0 8px;
  }
</style>
