import { choice } from '../setting';

export const general = {
  title: 'General',
  settings: {
    theme: choice('system', {
      title: 'Theme',
      help: 'Light or dark colours for the app. Mail is not affected.',
      options: { system: 'Follow the system', light: 'Light', dark: 'Dark' },
    }),
  },
};
