<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { formatEntry } from '@sealwax/shared/address/format';
  import { inspectAddress } from '@sealwax/shared/address/idna';
  import type { ListEntry } from '@sealwax/shared/address/parse-list';
  import type { SecurityMethod } from '@sealwax/shared/security/protector';

  interface Props {
    entry: ListEntry;
    /** Set while the message is to be encrypted to this recipient. */
    method?: SecurityMethod;
    /** True if the server has turned this recipient down. */
    refused: boolean;
    onedit: () => void;
    onremove: () => void;
  }

  let { entry, method, refused, onedit, onremove }: Props = $props();
  let inspection = $state.raw<Awaited<ReturnType<typeof inspectAddress>>>();

  $effect(() => {
    const inspected = entry;
    inspection = undefined;
    if (inspected.kind !== 'mailbox') return;
    void inspectAddress(inspected.mailbox.address).then((result) => {
      if (inspected === entry) inspection = result;
    });
  });

  const valid = $derived(inspection?.kind === 'valid' ? inspection : undefined);
  const faulty = $derived(refused || entry.kind === 'invalid' || inspection?.kind === 'invalid');
  const [label, ...details] = $derived.by(() => {
    if (entry.kind === 'invalid') return [entry.text];
    if (entry.kind === 'group')
      return [entry.name, entry.members.map(({ address }) => address).join(', ')];
    const { name, address } = entry.mailbox;
    const international = valid && valid.ascii !== valid.unicode;
    const forms = international ? [valid.unicode, valid.ascii] : [address];
    return name ? [name, ...forms] : forms;
  });
</script>

<li class:faulty class:doubtful={valid?.lookalike}>
  <button type="button" class="text" title={formatEntry(entry)} onclick={onedit}>
    {#if faulty}<CircleAlert size={14} />{:else if valid?.lookalike}<TriangleAlert size={14} />{/if}
    <span>
      <bdi>{label}</bdi>
      {#each details as detail, index (index)}<bdi class="detail small">{detail}</bdi>{/each}
    </span>
  </button>
  {#if method && valid}{#await import('./key-badge.svelte') then { default: KeyBadge }}<KeyBadge
        address={valid.unicode}
        {method}
      />{/await}{/if}
  <button type="button" class="remove" tabindex="-1" aria-label="Remove {label}" onclick={onremove}>
    <X size={14} />
  </button>
</li>

<style>
  li {
    display: flex;
    max-width: 100%;
    margin: 7px 0;
    border-radius: 15px;
    background: var(--wash);
    font-size: var(--text-ui);
  }
  .faulty {
    background: var(--accent-wash);
    color: var(--accent-ink);
  }
  .doubtful {
    background: var(--warning-wash);
    color: var(--warning-ink);
  }
  button {
    position: relative;
    display: flex;
    align-items: center;
    gap: 5px;
    min-height: 30px;
    border-radius: 15px;
  }
  /* The touch target is the whole height of the row. */
  button::after {
    position: absolute;
    inset: -7px 0;
    content: '';
  }
  .text {
    min-width: 0;
    padding: 3px 0 3px 12px;
  }
  span {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 7px;
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .detail,
  .remove {
    color: var(--muted);
  }
  .remove {
    flex: none;
    justify-content: center;
    width: calc(var(--control) - 6px);
  }
  .remove::after {
    inset: -7px -6px -7px 0;
  }
</style>
