import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import { securityOf } from '../mml/frame';
import { parseMml } from '../mml/parse';
import { withMethodChanged } from '../security/requests';
import type { Finding } from './finding';

export async function checkInlinePgp({ body }: Draft): Promise<Finding[]> {
  if (securityOf(body)?.method !== 'pgp') return [];
  const { onlyText } = await import('../build/inline-pgp');
  try {
    onlyText(parseMml(body).nodes);
    return [];
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    if (error.code !== 'inline-pgp') return [];
    const apply = (draft: Draft): Draft => ({
      ...draft,
      body: withMethodChanged(draft.body, 'pgp', 'pgpmime'),
    });
    const [{ code, message }, fix] = [error, { title: 'Use PGP/MIME', apply }];
    return [{ check: code, severity: 'error', message, place: { kind: 'message' }, fix }];
  }
}
