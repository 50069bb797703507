import type { RelayStatus, ServerStatus } from '@sealwax/shared/protocol/status';
import type { Obstacle } from './attempt';

export const CATCHER = 'catcher';
/** The relay's word for whichever server is its first. */
const DEFAULT = 'default';

/** The server that a message sent now is for. `chosen` is the one that its identity names. */
export function serverFor(status: RelayStatus | undefined, chosen?: string): string {
  if (status?.mode === 'catcher') return CATCHER;
  return chosen ?? status?.servers?.[0]?.name ?? DEFAULT;
}

/** Undefined if the relay has no such server, or has not said which it has. */
export function serverNamed(
  name: string,
  status: RelayStatus | undefined,
): ServerStatus | undefined {
  return status?.servers?.find(
    (server, index) => server.name === name || (name === DEFAULT && index === 0),
  );
}

/** Whether the relay is known to lack the server. */
export function isGone(name: string, status: RelayStatus | undefined): boolean {
  if ((name === CATCHER) !== (status?.mode === 'catcher')) return true;
  return status?.servers !== undefined && !serverNamed(name, status);
}

/** A trial message must not go out for real, nor real mail end in the catcher or on another server. */
export function serverObstacle(
  server: string,
  status: RelayStatus | undefined,
): Obstacle | undefined {
  if (!isGone(server, status)) return undefined;
  const meant =
    server === CATCHER
      ? 'to be caught, not delivered'
      : 'for a mail server that the relay no longer has';
  return {
    reason: `This message was queued ${meant}. Edit it and send it again to use the present one.`,
    passing: false,
  };
}
