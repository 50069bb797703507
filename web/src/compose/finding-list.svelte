<script lang="ts">
  import BellOff from '@lucide/svelte/icons/bell-off';
  import type { Finding } from '@sealwax/shared/checks/finding';
  import { switchOf } from '@sealwax/shared/checks/switches';
  import { isLocked } from '../settings/settings.svelte';
  import Button from '../ui/button.svelte';
  import IconButton from '../ui/icon-button.svelte';
  import Notice from '../ui/notice.svelte';
  import type { Session } from './session.svelte';

  interface Props {
    session: Session;
    findings: readonly Finding[];
    onhandled?: () => void;
  }

  let { session, findings, onhandled }: Props = $props();

  function mayTurnOff(finding: Finding): boolean {
    const name = switchOf(finding);
    return name !== undefined && !isLocked(name);
  }

  async function handle(finding: Finding, how: 'remedy' | 'turnOff'): Promise<void> {
    await (await import('./remedies'))[how](finding, session);
    onhandled?.();
  }
</script>

{#if findings.length > 0}
  <div>
    {#each findings as finding, index (index)}
      {@const remedy = finding.fix ?? finding.action}
      <Notice tone={finding.severity}>
        {finding.message}
        {#snippet actions()}<span>
            {#if remedy}<Button onclick={() => handle(finding, 'remedy')}>
                {remedy.title}
              </Button>{/if}
            {#if mayTurnOff(finding)}
              <IconButton
                label="Turn off this check"
                icon={BellOff}
                onclick={() => handle(finding, 'turnOff')}
              />
            {/if}
          </span>{/snippet}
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
  span {
    display: flex;
    gap: 4px;
    margin-left: auto;
  }
  /* On a phone the remedy stands beside the words, to leave room for the text. */
  @media (max-width: 720px) {
    div {
      padding-bottom: 4px;
    }
    div > :global(.notice) {
      padding: 4px 4px 4px 8px;
      font-size: var(--text-small);
      line-height: 1.3;
    }
    div > :global(.notice > .text) {
      flex-basis: 10rem;
      gap: 6px;
    }
    div > :global(.notice > .text > svg) {
      margin-top: 0;
    }
    span > :global(button.outline) {
      padding: 0 8px;
    }
  }
</style>
