import { formatAddressList, formatMailbox } from '../address/format';
import { mailboxesIn, mailboxesOf, parseAddressList } from '../address/parse-list';
import type { Draft, Header } from '../draft/draft';
import { getHeaders, removeHeader, setHeader } from '../draft/headers';
import { withOption } from '../draft/options';
import { addressKey } from '../identity/address-key';
import type { Identity } from '../identity/identity';
import { identityOf } from '../identity/own-address';
import { switchIdentity } from '../identity/switch';
import { securityOf } from '../mml/frame';
import type { Original } from '../read/original';
import type { Settings } from '../settings/schema';
import { LANGUAGES } from '../settings/sections/checks';
import { matchingRules } from './match';
import { raiseSecurity } from './raise-security';
import type { Rule } from './rule';

export interface RuleContext {
  readonly identities: readonly Identity[];
  readonly templates: readonly { readonly id: string; readonly name: string }[];
  readonly settings: Settings;
  readonly original?: Pick<Original, 'headers'>;
}

export interface RuleOutcome {
  readonly draft: Draft;
  /** A sentence for each rule that acted. */
  readonly notes: string[];
  readonly templateId?: string;
}

const SECURITY_WORDS = {
  sign: 'signing',
  encrypt: 'encryption',
  signencrypt: 'signing and encryption',
};

/** Recipients are added to those already there; any other header is replaced. */
function withHeader(headers: readonly Header[], { name, value }: Header): readonly Header[] {
  if (value === '') return removeHeader(headers, name);
  if (!/^(?:to|b?cc)$/i.test(name)) return setHeader(headers, name, value);
  const present = getHeaders(headers, name).join(', ');
  const known = new Set(mailboxesIn(present).map(({ address }) => addressKey(address)));
  const added = parseAddressList(value).filter(
    (entry) =>
      entry.kind === 'invalid' ||
      mailboxesOf(entry).some(({ address }) => !known.has(addressKey(address))),
  );
  return setHeader(headers, name, formatAddressList([...parseAddressList(present), ...added]));
}

function withIdentity(draft: Draft, identity: Identity, context: RuleContext): Draft {
  const current = identityOf(draft, context.identities);
  if (current?.id === identity.id) return draft;
  const from = formatMailbox(identity, context.settings.fromStyle);
  const readdressed = { ...draft, headers: setHeader(draft.headers, 'From', from) };
  const switched = switchIdentity(readdressed, current, identity, context.settings);
  // The former identity's default may be why the draft is encrypted, and a rule never undoes that.
  const before = securityOf(draft.body);
  if (!before || before.mode === 'sign') return switched;
  return raiseSecurity(switched, before.mode, securityOf(switched.body)?.method ?? before.method);
}

/** What the rule does, in words that follow its name. */
export function describeActions(
  rule: Rule,
  { identities, templates }: Pick<RuleContext, 'identities' | 'templates'>,
): string {
  const identity = identities.find(({ id }) => id === rule.identityId);
  const template = templates.find(({ id }) => id === rule.templateId);
  const languages: Readonly<Record<string, string>> = LANGUAGES;
  return [
    rule.identityId &&
      (identity ? `sends as ${identity.address}` : 'names an identity that no longer exists'),
    ...rule.headers.map(({ name, value }) => `${value ? 'sets' : 'removes'} ${name}`),
    rule.templateId &&
      (template
        ? `uses the template “${template.name}”`
        : 'names a template that no longer exists'),
    rule.language && `sets the language to ${languages[rule.language] ?? rule.language}`,
    rule.securityMode && `turns on ${SECURITY_WORDS[rule.securityMode]}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function applyRule(rule: Rule, start: Draft, context: RuleContext): Draft {
  const identity = context.identities.find(({ id }) => id === rule.identityId);
  let draft = identity ? withIdentity(start, identity, context) : start;
  draft = { ...draft, headers: rule.headers.reduce(withHeader, draft.headers) };
  if (rule.language) {
    const headers = setHeader(draft.headers, 'Content-Language', rule.language);
    draft = withOption({ ...draft, headers }, 'Language', rule.language);
  }
  if (!rule.securityMode) return draft;
  const method =
    rule.securityMethod ?? securityOf(draft.body)?.method ?? context.settings.securityMethod;
  return raiseSecurity(draft, rule.securityMode, method);
}

/** Each rule acts once at most. A recipient that one rule adds can set off another. */
export function applyMatchingRules(
  rules: readonly Rule[],
  start: Draft,
  context: RuleContext,
): RuleOutcome & { readonly acted: readonly Rule[] } {
  const acted: Rule[] = [];
  let draft = start;
  for (;;) {
    const waiting = rules.filter((rule) => !acted.includes(rule));
    const due = matchingRules(waiting, draft, context.original);
    if (due.length === 0) break;
    for (const rule of due) {
      draft = applyRule(rule, draft, context);
      acted.push(rule);
    }
  }
  const exists = (rule: Rule): boolean =>
    context.templates.some(({ id }) => id === rule.templateId);
  return {
    draft,
    acted,
    notes: acted.map((rule) => `The rule “${rule.name}” ${describeActions(rule, context)}.`),
    templateId: acted.findLast(exists)?.templateId,
  };
}
