import { secureLine, securityOf } from '@sealwax/shared/mml/frame';
import type { SecurityMethod } from '@sealwax/shared/security/protector';
import { settings } from '../settings/settings.svelte';
import type { Session } from './session.svelte';

export interface Switches {
  readonly sign: boolean;
  readonly encrypt: boolean;
  readonly method: SecurityMethod;
}

export function switchesOf({ frame }: Session): Switches {
  const { mode = '', method = settings().securityMethod } = securityOf(frame.secure) ?? {};
  return { sign: mode.includes('sign'), encrypt: mode.includes('encrypt'), method };
}

export function setSwitches(session: Session, change: Partial<Switches>): void {
  const { sign, encrypt, method } = { ...switchesOf(session), ...change };
  const mode = encrypt ? (sign ? 'signencrypt' : 'encrypt') : 'sign';
  session.updateFrame({ secure: secureLine(sign || encrypt ? { method, mode } : undefined) });
}

export function flipSwitch(session: Session, name: 'sign' | 'encrypt'): void {
  setSwitches(session, { [name]: !switchesOf(session)[name] });
}
