import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader } from '@sealwax/shared/draft/headers';
import { isArticle } from '@sealwax/shared/draft/kind';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { securityRequests } from '@sealwax/shared/security/requests';
import type { Settings } from '@sealwax/shared/settings/schema';
import { serverOf } from '../delivery/draft-server';
import { rememberSender } from '../identities/known-identities';
import { keyringOf } from '../identities/sender-keyring';
import { settings } from '../settings/settings.svelte';
import { listIdentities } from '../storage/identities';
import { waitFor } from '../ui/wait.svelte';
import type { FinishedMessage } from '../worker/build';
import { mailWorker } from '../worker/client';
import type { Session } from './session.svelte';

const built = new WeakMap<
  Draft,
  { settings: Settings; keyring: string; message: FinishedMessage }
>();

/** Changes when a key comes, goes or is accepted, which may change whom a message is encrypted to. */
function keyringState(keys: readonly KeyRecord[]): string {
  return keys.map(({ fingerprint, trust }) => `${fingerprint} ${trust}`).join();
}

async function keysFor({ headers }: Draft): Promise<KeyRecord[]> {
  const [sender] = mailboxesIn(getHeader(headers, 'From') ?? '');
  // Plain mail only loses its Autocrypt header if the keys cannot be read.
  return keyringOf(sender?.address ?? '').catch(() => []);
}

/** False if the user gave up making, importing or unlocking a key that the draft needs. */
async function ensureOwnKeys({ headers, body }: Draft): Promise<boolean> {
  const [sender] = mailboxesIn(getHeader(headers, 'From') ?? '');
  for (const { method, mode } of securityRequests(body)) {
    const { ensureOwnKey } = await import('../keys/own-key');
    for (const use of (['sign', 'encrypt'] as const).filter((each) => mode.includes(each))) {
      if (sender && !(await ensureOwnKey(sender, method, use))) return false;
    }
  }
  return true;
}

/**
 * The draft's final bytes, or undefined if the user backed out. They are built once for each state
 * of a draft, so what Preview showed is what is saved and sent, down to the date and signature.
 */
export async function finish(
  session: Session,
  draft = session.draft,
): Promise<FinishedMessage | undefined> {
  const earlier = built.get(draft);
  const sameKeys = earlier?.keyring === keyringState(await keysFor(draft));
  if (sameKeys && earlier.settings === settings()) return earlier.message;

  if (!(await ensureOwnKeys(draft))) return undefined;
  const keys = await keysFor(draft);
  const files = await session.fileContents();
  // An article is locked with its identity's secret, which must outlast this page.
  if (isArticle(draft)) await rememberSender(draft);
  const identities = await listIdentities().catch(() => []);
  const known = (await serverOf(draft)).sizeLimit;
  const sizeLimit = Math.max(Number.isFinite(known) ? known : 0, LIMITS.messageBytes);
  const message = await waitFor<FinishedMessage>(
    'Preparing the message',
    mailWorker().build(draft, files, settings(), sizeLimit, identities, keys),
  );
  if (message) built.set(draft, { settings: settings(), keyring: keyringState(keys), message });
  return message;
}
