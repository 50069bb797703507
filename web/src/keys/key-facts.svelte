<script lang="ts">
  import { formatDay, isOwn, type KeyRecord } from '@sealwax/shared/security/key-record';
  import Fingerprint from './fingerprint.svelte';
  import { isRoot, limitOf, SOURCES, standardOf, trustOf, validityOf } from './key-labels';

  let { record }: { record: KeyRecord } = $props();
  const facts = $derived(
    Object.entries({
      Kind: [standardOf(record), limitOf(record)].filter(Boolean).join(' · '),
      'Used for': record.addresses.join(', '),
      'Issued by': record.kind === 'x509' && record.issuer,
      Made: formatDay(record.created),
      Validity: validityOf(record, new Date()).text,
      'Came from': record.source && SOURCES[record.source],
      Trust: isRoot(record) ? 'Trusted root' : !isOwn(record) && trustOf(record).text,
    }).filter(([, value]) => value),
  );
</script>

<div>
  {#each record.userIds as userId, index (index)}
    <p class:primary={index === 0}><bdi>{userId}</bdi></p>
  {/each}
  <Fingerprint fingerprint={record.fingerprint} />
</div>
<dl>
  {#each facts as [name, value] (name)}
    <dt class="muted">{name}</dt>
    <dd>{value}</dd>
  {/each}
</dl>

<style>
  p,
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  .primary {
    font-weight: 550;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 16px;
    margin: 0;
  }
</style>
