import type { Draft } from '../draft/draft';
import { getHeader } from '../draft/headers';
import type { Finding } from './finding';

export function checkSubject({ headers }: Draft): Finding[] {
  if (getHeader(headers, 'Subject')) return [];
  return [
    {
      check: 'subject',
      severity: 'warning',
      message: 'This message has no subject.',
      place: { kind: 'header', name: 'Subject' },
      atSendOnly: true,
    },
  ];
}
