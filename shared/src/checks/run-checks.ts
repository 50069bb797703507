import type { Draft } from '../draft/draft';
import { checkAddresses } from './addresses';
import type { Check, CheckContext, Finding } from './finding';
import { checkMml } from './mml';
import { checkRecipients } from './recipients';
import { checkSender } from './sender';
import { checkSubject } from './subject';

const CHECKS: readonly Check[] = [
  checkSender,
  checkRecipients,
  checkAddresses,
  checkSubject,
  checkMml,
];

/** Everything that stands in the way of sending, errors first. Ordinary mail has nothing. */
export async function checkDraft(draft: Draft, context: CheckContext): Promise<Finding[]> {
  const findings = (await Promise.all(CHECKS.map(async (check) => check(draft, context)))).flat();
  return findings.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
