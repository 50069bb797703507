/** Names long and common enough that a near miss is nearly always a slip, with their usual ending. */
const PROVIDERS: Readonly<Record<string, string>> = {
  gmail: 'com',
  googlemail: 'com',
  hotmail: 'com',
  outlook: 'com',
  yahoo: 'com',
  icloud: 'com',
  protonmail: 'com',
  fastmail: 'com',
  comcast: 'net',
};
/** Words and names in their own right, one key from a provider's. */
const NOT_SLIPS = new Set([
  'grail',
  'gmall',
  'yazoo',
  'outbook',
  'outlooks',
  'comcash',
  'fastrail',
]);
/** None of these is a top-level domain. */
const ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:con|cmo|ocm|vom|xom|cim|cpm|c0m|coom|ccom|com[mnel]|conm|cok)$/, 'com'],
  [/^(?:ogr|rog|orgg|orh|orf|prg)$/, 'org'],
  [/^(?:nte|ent|nett|ner|nrt)$/, 'net'],
];

/** One letter added, dropped or changed, or two swapped. Another first letter makes another name. */
function isSlipOf(typed: string, meant: string): boolean {
  let at = 0;
  while (at < meant.length && typed[at] === meant[at]) at += 1;
  const [a, b] = [typed.slice(at), meant.slice(at)];
  const swapped = a === b.charAt(1) + b.charAt(0) + b.slice(2);
  return swapped || (at > 0 && (a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1)));
}

function providerLike(name: string): string | undefined {
  if (NOT_SLIPS.has(name)) return undefined;
  return Object.keys(PROVIDERS).find((provider) => isSlipOf(name, provider));
}

/** The domain that was probably meant, or undefined if this one looks right or nothing is near. */
export function likelyDomain(typed: string): string | undefined {
  const domain = typed.toLowerCase();
  const [name = '', ...rest] = domain.split('.');
  const last = rest.pop();
  if (last === undefined) {
    const provider = providerLike(name.replace(/(?:com|net)$/, ''));
    return provider && `${provider}.${PROVIDERS[provider] ?? 'com'}`;
  }
  const ending = [...rest, ENDINGS.find(([slip]) => slip.test(last))?.[1] ?? last].join('.');
  // Under any other ending, the first label is some organisation's own host.
  const provider = /^(?:com|net|co|cm|om|de|fr|it|es|co\.uk)$/.test(ending) && providerLike(name);
  const likely = provider
    ? `${provider}.${/^(?:co|cm|om)$/.test(ending) ? (PROVIDERS[provider] ?? 'com') : ending}`
    : `${name}.${ending}`;
  return likely === domain ? undefined : likely;
}
