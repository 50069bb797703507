import type { Extension } from '@codemirror/state';
import type { Session } from '../compose/session.svelte';
import { findInText } from './find';
import { autoFill } from './auto-fill';
import { tagChips } from '../mml/chips';
import { keepTagsPaired } from '../mml/keep-paired';
import { keepCaretInSight } from './caret-in-sight';
import { caretKeys } from './caret-keys';
import { keepOwnTags } from './copying';
import { liveGaps } from '../templates/live-gaps';
import { colours } from './colours';
import { foldQuotations } from './folding';

/** All that the editor gains once the page is ready to type in, in the form and the source view. */
export function enhancements(session: Session): Extension {
  return [
    caretKeys,
    autoFill(session),
    findInText,
    colours,
    foldQuotations,
    tagChips,
    keepTagsPaired,
    keepOwnTags(),
    keepCaretInSight,
    liveGaps(session),
  ];
}
