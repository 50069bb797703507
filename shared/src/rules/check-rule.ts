import { isAddressHeader } from '../address/mailbox';
import { parseAddressList } from '../address/parse-list';
import { MailError } from '../mail-error';
import { isHeaderName } from './header-lines';
import type { Condition, Rule } from './rule';

export function describeCondition(condition: Condition): string {
  if (condition.kind !== 'header')
    return `${condition.kind === 'recipient' ? 'To' : 'In'} ${condition.pattern}`;
  const { name, pattern } = condition;
  return pattern ? `${name} contains “${pattern}”` : `The original has ${name}`;
}

function faultOf({ condition, headers, ...rule }: Rule): string | undefined {
  if (condition.kind === 'header' && !isHeaderName(condition.name))
    return 'Enter the name of one header of the original, such as List-Id.';
  if (condition.kind === 'recipient' && !/[@.*]/.test(condition.pattern))
    return 'Enter an address or a domain for the rule to match.';
  if (condition.kind === 'newsgroup' && condition.pattern === '')
    return 'Enter a newsgroup for the rule to match.';
  for (const { name, value } of headers.filter((header) => isAddressHeader(header.name))) {
    const invalid = parseAddressList(value).find((entry) => entry.kind === 'invalid');
    if (invalid) return `“${invalid.text}” in ${name}: ${invalid.reason}`;
  }
  const acts = rule.identityId ?? rule.templateId ?? rule.language ?? rule.securityMode;
  return acts || headers.length > 0 ? undefined : 'Choose at least one thing for the rule to do.';
}

/** Throws for a rule that could never match, or would do nothing. */
export function checkRule(rule: Rule): void {
  const fault = faultOf(rule);
  if (fault) throw new MailError('rule-invalid', fault);
}
