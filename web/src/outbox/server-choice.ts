import type { RelayStatus } from '@sealwax/shared/protocol/status';
import type { Obstacle } from './attempt';

const CATCHER = 'catcher';

/** The server that a message sent now is for. */
export function serverFor(status: RelayStatus | undefined): string {
  return status?.mode === 'catcher' ? CATCHER : 'default';
}

/** A trial message must not go out for real, nor real mail end in the catcher. */
export function serverObstacle(
  server: string,
  status: RelayStatus | undefined,
): Obstacle | undefined {
  if (server === serverFor(status)) return undefined;
  const meant =
    server === CATCHER
      ? 'to be caught, not delivered'
      : 'for a mail server that the relay no longer has';
  return {
    reason: `This message was queued ${meant}. Edit it and send it again to use the present one.`,
    passing: false,
  };
}
