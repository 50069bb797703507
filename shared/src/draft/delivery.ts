import {
  readDeliveryOptions,
  writeDeliveryOptions,
  type DeliveryOptions,
} from '../protocol/delivery-options';
import type { Draft } from './draft';
import { getOption, withOption } from './options';

/** What the draft asks of the mail servers. Like its other options, this is never in its bytes. */
export function deliveryOf(draft: Pick<Draft, 'headers'>): ReturnType<typeof readDeliveryOptions> {
  return readDeliveryOptions((name) => getOption(draft, name));
}

export function withDelivery(draft: Draft, options: DeliveryOptions): Draft {
  return writeDeliveryOptions(options).reduce(
    (rest, [name, value]) => withOption(rest, name, value),
    draft,
  );
}
