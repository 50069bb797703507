import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import { getHeader } from '@sealwax/shared/draft/headers';
import { getOption } from '@sealwax/shared/draft/options';
import { secureLine, securityOf } from '@sealwax/shared/mml/frame';
import { SECURITY_METHODS } from '@sealwax/shared/mml/secure-tag';
import type { KeyUse } from '@sealwax/shared/security/key-record';
import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { settings } from '../settings/settings.svelte';
import type { Session } from './session.svelte';

export interface Switches {
  readonly sign: boolean;
  readonly encrypt: boolean;
  readonly method: SecurityMethod;
}

export function switchesOf({ frame }: Session): Switches {
  const preferred = SECURITY_METHODS.find((name) => name === getOption(frame, 'Method'));
  const { mode = '', method = preferred ?? settings().securityMethod } =
    securityOf(frame.secure) ?? {};
  return { sign: mode.includes('sign'), encrypt: mode.includes('encrypt'), method };
}

export function setSwitches(session: Session, change: Partial<Switches>): void {
  const { sign, encrypt, method } = { ...switchesOf(session), ...change };
  const mode = encrypt ? (sign ? 'signencrypt' : 'encrypt') : 'sign';
  session.updateFrame({ secure: secureLine(sign || encrypt ? { method, mode } : undefined) });
}

async function startingMethod({ draft }: Session, use: KeyUse): Promise<SecurityMethod> {
  const [{ methodFor }, { listKeys }] = await Promise.all([
    import('@sealwax/shared/security/choose-method'),
    import('../keys/key-store'),
  ]);
  const sender = mailboxesIn(getHeader(draft.headers, 'From') ?? '')[0]?.address ?? '';
  const preferred = settings().securityMethod;
  return methodFor(await listKeys(), { sender, preferred, use }, new Date());
}

export async function flipSwitch(session: Session, name: KeyUse): Promise<void> {
  const before = switchesOf(session);
  // The switch moves first, so that nothing is stored or sent in the clear while keys are read.
  setSwitches(session, { [name]: !before[name] });
  if (before.sign || before.encrypt) return;
  const method = await session.track(startingMethod(session, name).catch(() => before.method));
  if (method !== before.method) setSwitches(session, { method });
}
