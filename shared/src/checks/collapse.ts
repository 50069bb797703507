import type { Finding } from './finding';

const MOST_OF_A_KIND = 3;

function kindOf({ check, severity, place }: Finding): string {
  return `${check} ${severity} ${place.kind === 'header' ? place.name : place.kind}`;
}

/** Many findings of one kind in one place become one, so that they cannot bury the message. */
export function collapse(findings: readonly Finding[]): Finding[] {
  const kinds = new Map<string, Finding[]>();
  for (const finding of findings) {
    const same = kinds.get(kindOf(finding));
    if (same) same.push(finding);
    else kinds.set(kindOf(finding), [finding]);
  }
  return [...kinds.values()].flatMap((all) =>
    all[0] && all.length > MOST_OF_A_KIND
      ? [{ ...all[0], message: `${all[0].message} There are ${all.length - 1} more like it.` }]
      : all,
  );
}
