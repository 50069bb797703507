import type { SecurityMethod, SecurityMode, SecurityRequest } from '../security/protector';
import type { Tag } from './tag';

export const SECURITY_METHODS: readonly SecurityMethod[] = ['pgpmime', 'pgp', 'smime'];
export const SECURITY_MODES: readonly SecurityMode[] = ['sign', 'encrypt', 'signencrypt'];

/** Undefined for an unknown method or mode. One that is left out has Emacs' default. */
export function securityRequestOf({ attributes }: Tag): SecurityRequest | undefined {
  const method = SECURITY_METHODS.find((name) => name === (attributes.get('method') ?? 'pgpmime'));
  const mode = SECURITY_MODES.find((name) => name === (attributes.get('mode') ?? 'signencrypt'));
  return method && mode && { method, mode };
}

/** A part's `sign=` and `encrypt=`, innermost first. Undefined for an unknown method. */
export function partRequestsOf({
  attributes,
}: Pick<Tag, 'attributes'>): SecurityRequest[] | undefined {
  const requests: SecurityRequest[] = [];
  for (const mode of ['sign', 'encrypt'] as const) {
    if (!attributes.has(mode)) continue;
    const method = SECURITY_METHODS.find((name) => name === attributes.get(mode));
    if (!method) return undefined;
    if (requests[0]?.method === method) return [{ method, mode: 'signencrypt' }];
    requests.push({ method, mode });
  }
  return requests;
}
