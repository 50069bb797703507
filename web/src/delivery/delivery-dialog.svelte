<script lang="ts">
  import { NOTIFY_EVENTS, type DeliveryOptions } from '@sealwax/shared/protocol/delivery-options';
  import { untrack } from 'svelte';
  import Button from '../ui/button.svelte';
  import CheckField from '../ui/check-field.svelte';
  import ChoiceField from '../ui/choice-field.svelte';
  import Dialog from '../ui/dialog.svelte';
  import type { Closable } from '../ui/dialogs.svelte';
  import { describeEvents } from './describe';

  let { options, close }: { options: DeliveryOptions } & Closable<DeliveryOptions> = $props();
  const before = untrack(() => options);
  let notify = $state(before.notify?.join());
  let returned = $state(before.returned);
  let requireTls = $state(before.requireTls ?? false);

  const eventsOf = (list: string): DeliveryOptions['notify'] & {} =>
    NOTIFY_EVENTS.filter((event) => list.includes(event));
  // The source view can ask for a set that is not among the usual ones.
  const lists = new Set([
    'success,failure,delay',
    'failure,delay',
    'failure',
    before.notify?.join() ?? '',
    '',
  ]);

  function save(): void {
    close({ notify: notify === undefined ? undefined : eventsOf(notify), returned, requireTls });
  }
</script>

<Dialog title="Delivery" onclose={close} onsubmit={save}>
  <ChoiceField
    label="Notify me by mail"
    options={[
      [undefined, 'As the server usually does'],
      ...[...lists].map(
        (list) =>
          [list, list ? `On ${describeEvents(eventsOf(list))}` : 'Never, even on failure'] as const,
      ),
    ]}
    bind:value={notify}
  />
  <ChoiceField
    label="A failure notice returns"
    options={[
      [undefined, 'What the server usually does'],
      ['headers', 'Only the headers'],
      ['full', 'The whole message'],
    ] as const}
    bind:value={returned}
  />
  <div>
    <CheckField label="Require TLS all the way" bind:checked={requireTls} />
    <p class="muted small">
      The message comes back rather than cross a link without verified TLS. Each server on the way
      must support this, and can still read it.
    </p>
  </div>
  {#snippet actions()}
    <Button onclick={() => close()}>Cancel</Button>
    <Button variant="primary" type="submit">Apply</Button>
  {/snippet}
</Dialog>
