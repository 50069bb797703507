<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { formatDay, isExpired, type KeyRecord } from '@sealwax/shared/security/key-record';
  import Menu from '../ui/menu.svelte';
  import Fingerprint from './fingerprint.svelte';
  import { keyActions } from './key-actions';

  let { record, unlocked }: { record: KeyRecord; unlocked: boolean } = $props();
  const expired = $derived(isExpired(record, new Date()));
</script>

<li>
  <div>
    {#each record.userIds as userId, index (index)}
      <p class:primary={index === 0}><bdi>{userId}</bdi></p>
    {/each}
    <Fingerprint fingerprint={record.fingerprint} />
    <p class="small muted">
      <span class:unlocked>{unlocked ? 'Unlocked' : 'Locked'}</span>
      · <span>Made {formatDay(record.created)}</span> ·
      <span class:expired>
        {record.expires === null
          ? 'Never expires'
          : `${expired ? 'Expired' : 'Expires'} ${formatDay(record.expires)}`}
      </span>
    </p>
  </div>
  <Menu
    label="Actions for {record.userIds[0]}"
    icon={Ellipsis}
    iconOnly="always"
    items={() => keyActions(record)}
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
  div {
    display: grid;
    flex: 1;
    gap: 2px;
    overflow-wrap: anywhere;
  }
  span {
    white-space: nowrap;
  }
  .primary {
    font-weight: 550;
  }
  .unlocked {
    color: var(--success-ink);
  }
  .expired {
    color: var(--accent-ink);
  }
</style>
