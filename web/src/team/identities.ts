import { addressKey } from '@sealwax/shared/identity/address-key';
import type { Identity } from '@sealwax/shared/identity/identity';

function twinOf({ address }: Identity, among: readonly Identity[]): Identity | undefined {
  return among.find((other) => addressKey(other.address) === addressKey(address));
}

/** One for each address: that which the user made, else the team's, else one that was remembered. */
export function withTeamIdentities(
  own: readonly Identity[],
  team: readonly Identity[],
): Identity[] {
  const made = own.filter(({ remembered }) => !remembered);
  return [
    ...own.filter((mine) => !mine.remembered || !twinOf(mine, [...made, ...team])),
    ...team
      .filter((teams) => !twinOf(teams, made))
      // So that articles which were posted before can still be cancelled.
      .map((teams) => ({ ...teams, cancelSecret: (twinOf(teams, own) ?? teams).cancelSecret })),
  ];
}
