import { text } from '../setting';

export const templates = {
  title: 'Templates',
  settings: {
    dateFormat: text('%-d %B %Y', {
      title: 'Date in templates',
      help: 'How $date is written, as in strftime: %Y-%m-%d gives 2026-03-09.',
    }),
  },
};
