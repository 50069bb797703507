import type { Draft } from '../draft/draft';
import { getHeader } from '../draft/headers';
import { securityOf } from '../mml/frame';
import { CONFIDENTIAL_HEADER, holdsHiddenSubject, withEncryption } from '../respond/confidential';
import type { SecurityMethod } from '../security/protector';
import type { Finding } from './finding';

function warning(message: string, title: string, method: SecurityMethod): Finding {
  return {
    check: 'confidential',
    severity: 'warning',
    message,
    place: { kind: 'message' },
    fix: { title, apply: (draft) => withEncryption(draft, method) },
  };
}

export function checkConfidential(draft: Draft): Finding[] {
  const mark = getHeader(draft.headers, CONFIDENTIAL_HEADER);
  if (mark === undefined) return [];
  const request = securityOf(draft.body);
  if (!request || request.mode === 'sign') {
    const message =
      'The original was encrypted, and this message is not. What it repeats can be read on the way.';
    return [
      warning(
        message,
        'Encrypt it',
        request?.method ?? (mark.startsWith('smime') ? 'smime' : 'pgpmime'),
      ),
    ];
  }
  if (request.method !== 'pgp' || !holdsHiddenSubject(draft)) return [];
  const message = 'The original’s subject was encrypted, and inline PGP cannot hide a subject.';
  return [warning(message, 'Use PGP/MIME', 'pgpmime')];
}
