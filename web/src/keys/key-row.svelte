<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';
  import Menu from '../ui/menu.svelte';
  import Fingerprint from './fingerprint.svelte';
  import { keyActions } from './key-actions';
  import { isRoot, limitOf, standardOf, trustOf, validityOf, type KeyLabel } from './key-labels';
  import { showKey } from './show-key';

  let { record, unlocked }: { record: KeyRecord; unlocked: boolean } = $props();
  const lock = $derived<KeyLabel>(
    unlocked ? { text: 'Unlocked', tone: 'good' } : { text: 'Locked' },
  );
  const labels = $derived<KeyLabel[]>(
    [
      { text: record.source === 'team' ? 'Team' : '' },
      ...(isRoot(record) ? [] : [isOwn(record) ? lock : trustOf(record)]),
      { text: standardOf(record) },
      { text: limitOf(record) ?? '' },
      validityOf(record, new Date()),
    ].filter(({ text }) => text),
  );
</script>

<li>
  <div class="key">
    <button type="button" onclick={() => showKey(record.fingerprint)}>
      <bdi>{record.userIds[0]}</bdi>
    </button>
    {#each record.userIds.slice(1, 3) as userId, index (index)}
      <p><bdi>{userId}</bdi></p>
    {/each}
    <Fingerprint fingerprint={record.fingerprint} />
    <p class="labels small muted">
      {#each labels as { text, tone } (text)}<span class={tone}>{text}</span>{/each}
    </p>
  </div>
  <Menu
    label="Actions for {record.userIds[0]}"
    icon={Ellipsis}
    iconOnly="always"
    items={() => keyActions(record, unlocked)}
  />
</li>

<style>
  li {
    display: flex;
    align-items: start;
    gap: 12px;
    padding: 12px 0;
    border-top: 1px solid var(--hairline);
  }
  .key {
    position: relative;
    display: grid;
    flex: 1;
    gap: 2px;
    overflow-wrap: anywhere;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 550;
    text-align: start;
    cursor: pointer;
  }
  button:hover {
    text-decoration: underline;
  }
  button::after {
    position: absolute;
    inset: 0;
    content: '';
  }
  .labels {
    display: flex;
    flex-wrap: wrap;
    column-gap: 14px;
  }
  .good {
    color: var(--success-ink);
  }
  .warning {
    color: var(--warning-ink);
  }
  .bad {
    color: var(--accent-ink);
  }
</style>
