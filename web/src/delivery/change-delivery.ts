import { deliveryOf, withDelivery } from '@sealwax/shared/draft/delivery';
import type { Session } from '../compose/session.svelte';
import { openDialog } from '../ui/dialogs.svelte';
import DeliveryDialog from './delivery-dialog.svelte';

export async function chooseDelivery(session: Session): Promise<void> {
  const chosen = await openDialog(DeliveryDialog, { options: deliveryOf(session.draft).options });
  if (chosen) session.apply({ draft: withDelivery(session.draft, chosen) });
}

export function flipRequireTls(session: Session): void {
  const { options } = deliveryOf(session.draft);
  session.apply({
    draft: withDelivery(session.draft, { ...options, requireTls: !options.requireTls }),
  });
}
