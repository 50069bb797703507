import { VARIABLES } from '@sealwax/shared/template/variables';
import type { MenuItem } from '../ui/menu.svelte';

const GROUPS: readonly (readonly [title: string, pattern: RegExp])[] = [
  ['This message', /^\$\((?:message|header):/],
  ['The original', /^\$(?:\(original:|citation|quote|text|sender)/],
  ['Files', /^\$\((?:file|attach):/],
];
/** Short for variables that the menu lists under the original. */
const SHORTHAND = /^\$(?:subject|to|cc)$/;

export function variableMenu(choose: (insert: string) => void): MenuItem[] {
  const itemsIn = (group: (typeof GROUPS)[number] | undefined): MenuItem[] =>
    VARIABLES.filter(
      ({ insert }) =>
        !SHORTHAND.test(insert) && GROUPS.find(([, pattern]) => pattern.test(insert)) === group,
    ).map(({ insert, summary }) => ({ title: summary, run: () => choose(insert) }));
  return [
    ...GROUPS.map((group) => ({ title: group[0], group: 'more', items: itemsIn(group) })),
    ...itemsIn(undefined),
  ];
}
