import type { Draft } from '../draft/draft';
import { MailError } from '../mail-error';
import { parseMml } from '../mml/parse';
import type { CheckContext, Finding, Place } from './finding';

function findingOf({ message, range }: MailError): Finding {
  const place: Place = range ? { kind: 'body', range } : { kind: 'message' };
  return { check: 'mml', severity: 'error', message, place };
}

export async function checkMml(
  { body, files }: Draft,
  { settings }: CheckContext,
): Promise<Finding[]> {
  try {
    const { nodes } = parseMml(body);
    if (nodes.every(({ kind }) => kind === 'prose')) return [];
    const { tagFaults } = await import('../build/tag-faults');
    return (await tagFaults(nodes, files, settings)).map(findingOf);
  } catch (error) {
    if (!(error instanceof MailError)) throw error;
    return [findingOf(error)];
  }
}
