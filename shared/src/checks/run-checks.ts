import type { Draft } from '../draft/draft';
import { isResend } from '../draft/kind';
import { checkAddresses } from './addresses';
import { checkAttachment } from './attachment';
import { checkCharacters } from './characters';
import { collapse } from './collapse';
import { checkConfidential } from './confidential';
import { checkDomainTypos } from './domain-typo';
import type { Check, CheckContext, Finding } from './finding';
import { checkFormat } from './format';
import { checkGaps } from './gaps';
import { checkDate, checkMessageId, checkRepeatedHeaders } from './header-syntax';
import { checkInlinePgp } from './inline-pgp';
import { checkMisspeltSecurity } from './misspelt-security';
import { checkMml } from './mml';
import { checkNews, isMeantAsNews } from './news';
import { checkNewsBody } from './news-body';
import { checkRecipients } from './recipients';
import { checkResend } from './resend';
import { checkSender } from './sender';
import { checkSubject } from './subject';
import { switchOf } from './switches';
import { checkWideReply } from './wide-reply';

function checksFor(draft: Draft): Check[] {
  const addressing = [checkSender, checkRecipients, checkAddresses, checkDomainTypos];
  if (isResend(draft)) return [...addressing, checkResend];
  return [
    ...addressing,
    ...(isMeantAsNews(draft) ? [checkNews, checkNewsBody] : [checkSubject]),
    checkRepeatedHeaders,
    checkDate,
    checkMessageId,
    checkWideReply,
    checkAttachment,
    checkGaps,
    checkCharacters,
    checkFormat,
    checkMml,
    checkConfidential,
    checkInlinePgp,
    checkMisspeltSecurity,
  ];
}

/** Everything that stands in the way of sending, errors first. Ordinary mail has nothing. */
export async function checkDraft(draft: Draft, context: CheckContext): Promise<Finding[]> {
  const findings = (
    await Promise.all(checksFor(draft).map(async (check) => check(draft, context)))
  ).flat();
  const wanted = findings.filter((finding) => {
    const name = switchOf(finding);
    return !name || context.settings[name];
  });
  return collapse(wanted).sort(
    (a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'),
  );
}
