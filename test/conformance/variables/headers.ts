import { textOf, type Variables } from './variable';

export const headers: Variables = {
  'message-archive-header': (value) => ({ archiveHeader: textOf(value) }),
  'message-archive-note': (value) => ({ archiveNote: textOf(value) }),
  'message-beginning-of-line': (value) => ({ lineStartsAtValue: Boolean(value) }),
  'message-cross-post-default': (value) => ({ crossPost: Boolean(value) }),
  'message-cross-post-note': (value) => ({ crossPostNote: textOf(value) }),
  'message-followup-to-note': (value) => ({ followupNote: textOf(value) }),
  'message-generate-hashcash': (value) => ({ hashcash: Boolean(value) }),
  'hashcash-default-payment': (value) => ({ hashcashBits: Number(value) }),
  'message-send-mail-partially-limit': (value) => ({
    splitKilobytes: Math.ceil(Number(value) / 1000),
  }),
};
