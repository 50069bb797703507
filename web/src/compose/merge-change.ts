import { ChangeSet, Text } from '@codemirror/state';
import type { Draft } from '@sealwax/shared/draft/draft';
import { joinDraft, rebaseFrame, splitDraft } from '../editor/frame';
import { textChange } from '../editor/text-change';

/** `current` with a change that was worked out from `before`. What was typed since then stays. */
export function mergeChange(before: Draft, after: Draft, current: Draft): Draft {
  if (current === before) return after;
  const [base, ours, theirs] = [splitDraft(before), splitDraft(after), splitDraft(current)];
  const changeTo = (text: string): ChangeSet =>
    ChangeSet.of(textChange(base.text, text), base.text.length);
  const text = changeTo(ours.text)
    .map(changeTo(theirs.text))
    .apply(Text.of(theirs.text.split('\n')));
  return joinDraft(rebaseFrame(ours.frame, base.frame, theirs.frame), text.toString());
}
