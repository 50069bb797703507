import { estimateSize } from '@sealwax/shared/build/estimate-size';
import type { Finding } from '@sealwax/shared/checks/finding';
import { serverOf } from '../delivery/draft-server';
import { settings } from '../settings/settings.svelte';
import { openDialog } from '../ui/dialogs.svelte';
import { findingsOf, sizeFault, underlineFindings } from './findings';
import type { Session } from './session.svelte';
import WarningsDialog from './warnings-dialog.svelte';

type Purpose = 'send' | 'show';

/** Near the limit, the finished bytes decide and not the estimate. */
const SURE_SHARE_OF_ESTIMATE = 0.95;

/** The messages of the warnings that each draft was sent in spite of, by its id, which a refusal keeps. */
const waved = new Map<string, ReadonlySet<string>>();

async function openFindings(session: Session, purpose: Purpose): Promise<Finding[]> {
  const { draft } = session;
  const server = await serverOf(draft);
  return (await findingsOf(draft)).filter(({ check, message }) => {
    // A message that is too large for the server can still be looked at and saved.
    if (check === 'size')
      return purpose === 'send' && sizeFault(estimateSize(draft) * SURE_SHARE_OF_ESTIMATE, server);
    if (check === 'delivery' && purpose === 'show') return false;
    // Finishing asks for the sender's own key, so there is no need to warn that it is missing.
    return check !== 'own-key' && !waved.get(session.id)?.has(message);
  });
}

function stops(session: Session, findings: readonly Finding[]): boolean {
  const error = findings.find(({ severity }) => severity === 'error');
  if (error) session.stoppedBy = error;
  return error !== undefined;
}

/** False if the draft has a fault that matters; the sheet then shows it where it is. */
export async function passesChecks(session: Session, purpose: Purpose): Promise<boolean> {
  await session.settle();
  if (session.sourceFault) return false;
  const recheck = (): Promise<Finding[]> => openFindings(session, purpose);
  const findings = await recheck();
  if (stops(session, findings)) return false;
  const { confirmSend } = settings();
  if (purpose === 'show' || (findings.length === 0 && !confirmSend)) return true;

  underlineFindings(session, findings);
  if (!(await openDialog(WarningsDialog, { session, findings, recheck, confirmSend })))
    return false;
  // A fix made in the dialog may have brought an error with it, such as too large a file.
  await session.settle();
  const left = await recheck();
  if (stops(session, left)) return false;
  waved.set(
    session.id,
    new Set([...(waved.get(session.id) ?? []), ...left.map(({ message }) => message)]),
  );
  return true;
}
