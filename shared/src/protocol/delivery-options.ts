export const NOTIFY_EVENTS = ['success', 'failure', 'delay'] as const;
export type NotifyEvent = (typeof NOTIFY_EVENTS)[number];

/** What the sender asks of the mail servers. It travels beside the message, never in it. */
export interface DeliveryOptions {
  /** When to send a notification (RFC 3461). Empty means never; absent leaves it to the server. */
  readonly notify?: readonly NotifyEvent[];
  /** How much of the message a failure notice returns. */
  readonly returned?: 'headers' | 'full';
  /** Every hop must use verified TLS, or the message bounces (RFC 8689). */
  readonly requireTls?: boolean;
}

/** The options' names, which follow `Sealwax-` in a request and `X-Sealwax-` in a draft. */
type OptionName = 'Notify' | 'Return' | 'Require-TLS';

export function writeDeliveryOptions(options: DeliveryOptions): [OptionName, string | undefined][] {
  return [
    ['Notify', options.notify && (options.notify.join(', ') || 'never')],
    ['Return', options.returned],
    ['Require-TLS', options.requireTls ? 'yes' : undefined],
  ];
}

/** A value that cannot be read is a fault, since dropping it would weaken what was asked for. */
export function readDeliveryOptions(valueOf: (name: OptionName) => string | null | undefined): {
  options: DeliveryOptions;
  fault?: string;
} {
  const read = (name: OptionName): string => valueOf(name)?.trim().toLowerCase() ?? '';
  const [notify, returned, requireTls] = [read('Notify'), read('Return'), read('Require-TLS')];
  const words = notify.split(/[\s,]+/).filter(Boolean);
  const events = NOTIFY_EVENTS.filter((event) => words.includes(event));
  const options: DeliveryOptions = {
    ...((notify === 'never' || events.length > 0) && { notify: events }),
    ...((returned === 'headers' || returned === 'full') && { returned }),
    ...(requireTls === 'yes' && { requireTls: true }),
  };
  if (notify !== 'never' && new Set(words).size > events.length) {
    return { options, fault: 'Notify must be never, or any of success, failure and delay.' };
  }
  if (returned && !options.returned) return { options, fault: 'Return must be headers or full.' };
  if (!['', 'yes', 'no'].includes(requireTls)) {
    return { options, fault: 'Require-TLS must be yes or no.' };
  }
  return { options };
}
