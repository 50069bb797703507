import type { Command } from '../commands/command';

export const DELIVERY_COMMANDS: readonly Command[] = [
  {
    name: 'delivery-options',
    title: 'Delivery notifications…',
    group: 'Message',
    run: async (session) => (await import('./change-delivery')).chooseDelivery(session),
  },
  {
    name: 'require-tls',
    title: 'Require TLS all the way',
    group: 'Message',
    run: async (session) => (await import('./change-delivery')).flipRequireTls(session),
  },
];
