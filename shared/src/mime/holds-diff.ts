const UNIFIED_HUNK = /^@@+ -\d+(?:,\d+)? [-+\d, ]*@@/m;
const CONTEXT_HUNK = /^\*{15}.*\n\*{3} \d+(?:,\d+)? \*{4}$/m;
const GIT_HEADER = /^diff --git \S/m;

/** True if the text holds a patch, outside any quotation, that wrapping or trimming would break. */
export function holdsDiff(text: string): boolean {
  return [GIT_HEADER, UNIFIED_HUNK, CONTEXT_HUNK].some((pattern) => pattern.test(text));
}
