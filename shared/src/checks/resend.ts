import { resentFile } from '../draft/resent-file';
import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import type { Finding } from './finding';

export function checkResend(draft: Draft): Finding[] {
  try {
    resentFile(draft);
    return [];
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    return [
      { check: 'resend', severity: 'error', message: error.message, place: { kind: 'message' } },
    ];
  }
}
