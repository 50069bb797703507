import { integer, toggle } from '../setting';

export const outbox = {
  title: 'Outbox',
  settings: {
    undoSeconds: integer(5, {
      title: 'Seconds to undo a send',
      help: 'The delay before a message leaves. With 0 it leaves at once.',
      min: 0,
      max: 120,
    }),
    queueMail: toggle(false, {
      title: 'Queue everything',
      help: 'Messages wait in the Outbox until you press “Send queued mail”.',
    }),
    keepSentAttachments: toggle(true, {
      title: 'Keep attachments in Sent',
      help: 'Turned off, the copy holds only the headers and text. Encrypted mail stays whole.',
    }),
    retries: integer(10, {
      title: 'Retries when a server says “later”',
      help: 'The wait doubles each time, from a quarter of a minute to an hour.',
      min: 0,
      max: 100,
      advanced: true,
    }),
  },
};
