import type { ResendRight } from '@sealwax/shared/protocol/sender-grant';
import * as schema from 'valibot';
import { canonicalPattern } from '../policy/canonical';
import { canonicalUserEntry } from '../policy/people';
import { plainKey } from './config-file';
import { readList } from './list';
import { StartupError } from './startup-error';

export interface PolicyRule {
  readonly users: readonly string[];
  readonly from: readonly string[];
  readonly envelopeFrom: readonly string[];
  readonly resend?: ResendRight | undefined;
}

const EXAMPLE = '[{"users": ["ada@example.org"], "from": ["support@example.org"]}]';

const entries = schema.union([schema.string(), schema.array(schema.string())]);
const ruleShape = schema.strictObject({
  users: entries,
  from: schema.optional(entries, []),
  envelopeFrom: schema.optional(entries, []),
  resend: schema.optional(
    schema.pipe(schema.string(), schema.toLowerCase(), schema.picklist(['none', 'outside', 'any'])),
  ),
});

function readEntries(
  place: string,
  given: string | string[],
  canonical: (text: string) => string | null,
): string[] {
  return (typeof given === 'string' ? readList(place, given) : given).map((text) => {
    const entry = canonical(text.trim());
    if (entry) return entry;
    throw new StartupError(
      `${place} has "${text}", which is not an address or a pattern such as *@example.org.`,
    );
  });
}

export function readUsers(place: string, given: string | string[]): string[] {
  return readEntries(place, given, canonicalUserEntry);
}

/** A rule's keys may be spelt as freely as the config file's own. */
function respell(rule: unknown): unknown {
  if (!rule || typeof rule !== 'object') return rule;
  const nameOf = (key: string): string =>
    Object.keys(ruleShape.entries).find((name) => plainKey(name) === plainKey(key)) ?? key;
  return Object.fromEntries(Object.entries(rule).map(([key, value]) => [nameOf(key), value]));
}

function readRule(given: unknown, index: number): PolicyRule {
  const place = `Rule ${index + 1} of SEALWAX_POLICY`;
  const { success, output, issues } = schema.safeParse(ruleShape, respell(given));
  if (!success) {
    const key = schema.getDotPath(issues[0]);
    throw new StartupError(
      `${place} ${key ? `has a missing, unknown or faulty "${key}"` : 'is not an object'}. A rule has the list "users", and may have the lists "from" and "envelopeFrom", and "resend": none, outside or any.`,
    );
  }
  return {
    users: readUsers(place, output.users),
    from: readEntries(place, output.from, canonicalPattern),
    envelopeFrom: readEntries(place, output.envelopeFrom, canonicalPattern),
    resend: output.resend,
  };
}

export function readPolicy(text: string): PolicyRule[] {
  let rules: unknown;
  try {
    rules = JSON.parse(text);
  } catch {
    // Reported below.
  }
  if (Array.isArray(rules)) return rules.map(readRule);
  throw new StartupError(`SEALWAX_POLICY must be a JSON list of rules, such as ${EXAMPLE}.`);
}
