import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import { parseMml } from '../mml/parse';
import type { Finding, Place } from './finding';

export function checkMml({ body }: Draft): Finding[] {
  try {
    parseMml(body);
    return [];
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    const place: Place = error.range ? { kind: 'body', range: error.range } : { kind: 'message' };
    return [{ check: 'mml', severity: 'error', message: error.message, place }];
  }
}
