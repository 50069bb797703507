import type { Draft } from '@sealwax/shared/draft/draft';
import type { Original } from '@sealwax/shared/read/original';
import { applyMatchingRules, type RuleContext } from '@sealwax/shared/rules/apply';
import type { Rule } from '@sealwax/shared/rules/rule';
import { withGeneralSignature } from '../identities/general-signature';
import { settings } from '../settings/settings.svelte';
import { listIdentities } from '../storage/identities';
import { listTemplates } from '../templates/store';

export async function ruleContext(original?: Original): Promise<RuleContext> {
  const [identities, templates] = await Promise.all([listIdentities(), listTemplates()]);
  return {
    identities: identities.map(withGeneralSignature),
    templates,
    settings: settings(),
    original,
  };
}

export async function runRules(
  rules: readonly Rule[],
  draft: Draft,
  original?: Original,
): Promise<ReturnType<typeof applyMatchingRules>> {
  return applyMatchingRules(rules, draft, await ruleContext(original));
}
