import { getHeader } from '@sealwax/shared/draft/headers';
import { isBlank } from '../compose/is-blank';
import { currentSession } from '../compose/open-draft.svelte';
import { setUpBlank } from '../compose/set-up-blank';
import { defaultFrom } from '../identities/default-from';
import { relayStatus } from '../relay/status.svelte';
import { reloadTeamSettings } from '../settings/settings.svelte';
import { announceChange } from '../storage/changes.svelte';
import { teamPart } from './held';
import type { SignedIn } from './placeholders';
import { syncTeam } from './sync';

const EVERY_MILLISECONDS = 5 * 60_000;

function signedIn(): SignedIn {
  const status = relayStatus();
  const policy = { senders: status?.senders, firstServer: status?.servers?.[0]?.name };
  if (!status?.user || status.auth === 'none' || status.auth === 'token') return policy;
  return { user: status.user, name: status.fullName, ...policy };
}

/** On a first visit the sheet is shown before the team's sender and template are known. */
async function setUpFirstDraft(earlierFrom: string): Promise<void> {
  const from = await defaultFrom();
  const session = currentSession();
  if (!session || session.draft.body.trim() !== '' || !isBlank(session.draft)) return;
  if (getHeader(session.draft.headers, 'From') !== earlierFrom) return;
  if (from !== earlierFrom) session.setHeader('From', from);
  await session.track(setUpBlank(session));
}

async function refresh(user: SignedIn): Promise<void> {
  const [isFirst, from] = [!(await teamPart('origin')), await defaultFrom()];
  if (!(await syncTeam(user))) return;
  await reloadTeamSettings();
  announceChange();
  if (isFirst) await setUpFirstDraft(from);
}

/** Looks at the team folder now, on each return to the app, and every few minutes. */
export function followTeam(): void {
  let user = signedIn();
  let queue = Promise.resolve();
  function look(): void {
    if (document.hidden) return;
    // The open database stays this user's, whoever signs in later, but their policy may change.
    if (relayStatus()?.user && signedIn().user === user.user) user = signedIn();
    // Offline or signed out, the stored copy serves until a later look.
    queue = queue.then(() => refresh(user)).catch(() => undefined);
  }
  look();
  addEventListener('online', look);
  document.addEventListener('visibilitychange', look);
  setInterval(look, EVERY_MILLISECONDS);
}
