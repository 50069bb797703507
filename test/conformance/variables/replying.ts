import { listOf, patternOf, type Variables } from './variable';

export const replying: Variables = {
  'message-subject-re-regexp': (value) => ({ replyPrefixes: patternOf(value) }),
  'message-subject-trailing-was-query': (value) => ({
    oldSubject: value === 'ask' ? 'ask' : value ? 'remove' : 'keep',
  }),
  'message-subject-trailing-was-regexp': (value) => ({ oldSubjectPattern: patternOf(value) }),
  'message-subject-trailing-was-ask-regexp': (value) => ({
    oldSubjectAskPattern: patternOf(value),
  }),
  'message-alternative-emails': (value) => ({ ownAddressPattern: patternOf(value) }),
  'message-dont-reply-to-names': (value) => ({ neverReplyTo: patternOf(value) }),
  'message-wide-reply-confirm-recipients': (value) => ({ confirmWideReply: Boolean(value) }),
  'message-use-followup-to': (value) => ({
    followupTo: value === 'ask' || value === 'use' ? value : value ? 'unlessPoster' : 'ignore',
  }),
  'message-use-mail-followup-to': (value) => ({
    mailFollowupTo: value === 'ask' ? 'ask' : value ? 'use' : 'ignore',
  }),
  'message-subscribed-addresses': (value) => ({ subscribedLists: listOf(value) }),
  'message-subscribed-regexps': (value) => ({ subscribedListPattern: patternOf(value) }),
};
