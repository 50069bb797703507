import type { Settings } from '@sealwax/shared/settings/schema';
import { listOf, patternOf, textOf, type Variables } from './variable';

/** Emacs applies the functions in order, so the last one's mark stands first. */
function subjectStyle(value: unknown): Settings['forwardSubject'] {
  const marks = listOf(value).flatMap((name) => /-subject-(fwd|name|author)/.exec(name)?.[1] ?? []);
  return (marks.reverse().join('-') || 'unchanged') as Settings['forwardSubject'];
}

export const passingOn: Variables = {
  'message-forward-as-mime': (value) => ({ forwardAs: value ? 'attachment' : 'inline' }),
  'message-make-forward-subject-function': (value) => ({ forwardSubject: subjectStyle(value) }),
  'message-wash-forwarded-subjects': (value) => ({ washForwardSubject: Boolean(value) }),
  'message-forward-ignored-headers': (value) => ({ forwardIgnoredHeaders: patternOf(value) }),
  'message-forward-included-headers': (value) => ({
    forwardInlineHeaders: patternOf(value) || '.',
    forwardAttachedHeaders: patternOf(value) || '.',
  }),
  'message-ignored-resent-headers': (value) => ({ resendIgnoredHeaders: patternOf(value) }),
  'message-ignored-bounced-headers': (value) => ({ bounceIgnoredHeaders: patternOf(value) }),
  'message-ignored-supersedes-headers': (value) => ({ supersedeIgnoredHeaders: patternOf(value) }),
  'message-ignored-news-headers': (value) => ({ newsIgnoredHeaders: patternOf(value) }),
  'message-cancel-message': (value) => ({ cancelText: textOf(value) }),
  'message-courtesy-message': (value) => ({ courtesyNote: textOf(value) }),
  'message-insert-canlock': (value) => ({ cancelLock: Boolean(value) }),
};
