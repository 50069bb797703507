import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Finding } from '@sealwax/shared/checks/finding';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader } from '@sealwax/shared/draft/headers';
import { isArticle } from '@sealwax/shared/draft/kind';
import { securityOf } from '@sealwax/shared/mml/frame';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import type { Settings } from '@sealwax/shared/settings/schema';
import { rememberSender } from '../identities/known-identities';
import { relayStatus } from '../relay/status.svelte';
import { settings } from '../settings/settings.svelte';
import { listIdentities } from '../storage/identities';
import { openDialog } from '../ui/dialogs.svelte';
import { waitFor } from '../ui/wait.svelte';
import type { FinishedMessage } from '../worker/build';
import { mailWorker } from '../worker/client';
import { findingsOf } from './findings';
import type { Session } from './session.svelte';
import WarningsDialog from './warnings-dialog.svelte';

const built = new WeakMap<Draft, { settings: Settings; message: FinishedMessage }>();

/**
 * The draft's final bytes, or undefined if the user backed out. They are built once for each state
 * of a draft, so what Preview showed is what is saved and sent, down to the date and signature.
 */
export async function finish(session: Session): Promise<FinishedMessage | undefined> {
  const { draft } = session;
  const earlier = built.get(draft);
  if (earlier?.settings === settings()) return earlier.message;

  const [sender] = mailboxesIn(getHeader(draft.headers, 'From') ?? '');
  if (sender && securityOf(draft.body)) {
    const { ensureOwnKey } = await import('../keys/own-key');
    if (!(await ensureOwnKey(sender, 'pgpmime', 'sign'))) return undefined;
  }
  const files = new Map<string, Blob>();
  for (const { id } of draft.files) {
    const content = await session.fileContent(id);
    if (content) files.set(id, content);
  }
  // An article is locked with its identity's secret, which must outlast this page.
  if (isArticle(draft)) await rememberSender(draft);
  const identities = await listIdentities().catch(() => []);
  const sizeLimit = Math.max(relayStatus()?.sizeLimit ?? 0, LIMITS.messageBytes);
  const message = await waitFor<FinishedMessage>(
    'Preparing the message',
    mailWorker().build(draft, files, settings(), sizeLimit, identities),
  );
  if (message) built.set(draft, { settings: settings(), message });
  return message;
}

/** False if the draft has a fault that matters; the sheet then shows it where it is. */
export async function passesChecks(session: Session, purpose: 'send' | 'show'): Promise<boolean> {
  await session.settle();
  const findings = await findingsOf(session.draft);
  // A message that is too large for the server can still be looked at and saved.
  const stops = ({ severity, check }: Finding): boolean =>
    severity === 'error' && (purpose === 'send' || check !== 'size');
  const error = findings.find(stops);
  if (error) {
    session.stoppedBy = error;
    return false;
  }
  if (purpose === 'show' || findings.length === 0) return true;
  return (await openDialog(WarningsDialog, { session, findings })) ?? false;
}
