import { integer } from '../setting';

export const security = {
  title: 'Signing and encryption',
  settings: {
    unlockMinutes: integer(15, {
      title: 'Minutes that a key stays unlocked',
      help: 'After this time, or when the page is closed, the passphrase is asked for again.',
      min: 1,
      max: 1440,
    }),
  },
};
