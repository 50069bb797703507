const SCRIPTS = (
  'Latin Cyrillic Greek Armenian Georgian Cherokee Coptic Hebrew Arabic Han Hiragana Katakana ' +
  'Bopomofo Hangul Thai Lao Khmer Myanmar Tibetan Ethiopic Devanagari Bengali Gurmukhi Gujarati ' +
  'Oriya Tamil Telugu Kannada Malayalam Sinhala Lisu Tifinagh Canadian_Aboriginal'
).split(' ');

// UTS 39 section 5.2, “Highly Restrictive”: Japanese, Chinese and Korean, each with Latin.
const USUAL_MIXES = [
  ['Latin', 'Han', 'Hiragana', 'Katakana'],
  ['Latin', 'Han', 'Bopomofo'],
  ['Latin', 'Han', 'Hangul'],
];

const PATTERNS = new Map(SCRIPTS.map((name) => [name, new RegExp(`\\p{sc=${name}}`, 'u')]));
const NEUTRAL = /[\p{sc=Common}\p{sc=Inherited}]/u;

function scriptsOf(label: string): string[] {
  const scripts = Array.from(label)
    .filter((character) => !NEUTRAL.test(character))
    .map((character) => SCRIPTS.find((name) => PATTERNS.get(name)?.test(character)) ?? 'other');
  return [...new Set(scripts)];
}

/** A sentence about the first label that mixes scripts as no language does. */
export function describeLookalike(domain: string): string | undefined {
  for (const label of domain.split('.')) {
    const scripts = scriptsOf(label);
    const isUsual = USUAL_MIXES.some((mix) => scripts.every((script) => mix.includes(script)));
    if (scripts.length > 1 && !isUsual) {
      const names = scripts.join(' and ').replace('_', ' ');
      return `“${label}” mixes ${names} letters, so it may imitate another domain.`;
    }
  }
  return undefined;
}
