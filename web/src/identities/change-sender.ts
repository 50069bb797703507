import { setHeader } from '@sealwax/shared/draft/headers';
import { senderHeader } from '@sealwax/shared/draft/kind';
import { identityOf } from '@sealwax/shared/identity/own-address';
import { switchIdentity } from '@sealwax/shared/identity/switch';
import { withoutSender } from '@sealwax/shared/respond/reply/readdress';
import { isBlank, markedBlank } from '../compose/is-blank';
import type { Session } from '../compose/session.svelte';
import { isReplyKind, responseKindOf } from '../original/response-kind';
import { settings } from '../settings/settings.svelte';
import { listIdentities } from '../storage/identities';
import { withGeneralSignature } from './general-signature';

/** Brings the draft in line with its From, which read `before` until now. */
export async function followSender(session: Session, before: string): Promise<void> {
  const identities = await listIdentities().catch(() => []);
  if (!session.isOpen) return;
  const { draft } = session;
  const earlier = { headers: setHeader(draft.headers, senderHeader(draft), before) };
  const [from, to] = [identityOf(earlier, identities), identityOf(draft, identities)];
  const addressed = isReplyKind(responseKindOf(session)) ? withoutSender(draft) : draft;
  if (from === to) return session.updateFrame({ headers: addressed.headers });

  const switched = switchIdentity(
    addressed,
    withGeneralSignature(from),
    withGeneralSignature(to),
    settings(),
  );
  // From goes back for a moment, so that one undo step holds it together with all that follows it.
  session.updateFrame(earlier);
  session.apply({ draft: isBlank(draft) ? markedBlank(switched) : switched });
}
