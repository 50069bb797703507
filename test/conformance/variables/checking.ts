import type { Variables } from './variable';

export const checking: Variables = {
  'message-confirm-send': (value) => ({ confirmSend: Boolean(value) }),
  'message-wide-reply-confirm-recipients': (value) => (value ? { wideReplyLimit: 1 } : {}),
};
