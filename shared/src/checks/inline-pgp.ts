import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import { holdsDiff } from '../mime/holds-diff';
import { securityOf } from '../mml/frame';
import { parseMml } from '../mml/parse';
import { withMethodChanged } from '../security/requests';
import type { Finding } from './finding';

const place = { kind: 'message' } as const;
const fix = {
  title: 'Use PGP/MIME',
  apply: (draft: Draft): Draft => ({
    ...draft,
    body: withMethodChanged(draft.body, 'pgp', 'pgpmime'),
  }),
};

export async function checkInlinePgp({ body }: Draft): Promise<Finding[]> {
  if (securityOf(body)?.method !== 'pgp') return [];
  const { onlyText } = await import('../build/inline-pgp');
  try {
    onlyText(parseMml(body).nodes);
    if (!holdsDiff(body)) return [];
    const message = 'Inline PGP changes the lines of a patch, so it will not apply as it arrives.';
    return [{ check: 'inline-pgp-patch', severity: 'warning', message, place, fix }];
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    if (error.code !== 'inline-pgp') return [];
    return [{ check: error.code, severity: 'error', message: error.message, place, fix }];
  }
}
