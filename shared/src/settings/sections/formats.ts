import { choice } from '../setting';

export const formats = {
  title: 'Format',
  settings: {
    defaultFormat: choice('text', {
      title: 'Default format',
      help: 'Markdown is sent as text and HTML. Verbatim keeps every line as it is. Each message can have its own.',
      options: { text: 'Text', markdown: 'Markdown', verbatim: 'Verbatim' },
    }),
  },
};
