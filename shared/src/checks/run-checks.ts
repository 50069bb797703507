import type { Draft } from '../draft/draft';
import { isResend } from '../draft/kind';
import { checkAddresses } from './addresses';
import { checkConfidential } from './confidential';
import type { Check, CheckContext, Finding } from './finding';
import { checkMml } from './mml';
import { checkNews, isMeantAsNews } from './news';
import { checkRecipients } from './recipients';
import { checkResend } from './resend';
import { checkSender } from './sender';
import { checkSubject } from './subject';

function checksFor(draft: Draft): Check[] {
  const addressing = [checkSender, checkRecipients, checkAddresses];
  if (isResend(draft)) return [...addressing, checkResend];
  return [
    ...addressing,
    isMeantAsNews(draft) ? checkNews : checkSubject,
    checkMml,
    checkConfidential,
  ];
}

/** Everything that stands in the way of sending, errors first. Ordinary mail has nothing. */
export async function checkDraft(draft: Draft, context: CheckContext): Promise<Finding[]> {
  const findings = (
    await Promise.all(checksFor(draft).map(async (check) => check(draft, context)))
  ).flat();
  return findings.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}
