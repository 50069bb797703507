import type { RelayStatus } from '@sealwax/shared/protocol/status';

/** Whose data the browser holds. A token or the catcher has a single, unnamed user. */
export function accountOf(known: RelayStatus | undefined): string | undefined {
  return known?.auth === 'token' || known?.auth === 'none' ? undefined : (known?.user ?? undefined);
}
