import { choice, toggle } from '../setting';

export const addresses = {
  title: 'Addresses',
  settings: {
    learnContacts: toggle(true, {
      title: 'Learn contacts from sent mail',
      help: 'People you write to are added to Contacts and suggested sooner.',
    }),
    idna: choice('automatic', {
      title: 'International domain names',
      help: 'Whether a domain such as bücher.example is sent in the ASCII form that every server takes. Left as written, it needs a server with SMTPUTF8.',
      options: { automatic: 'Convert automatically', ask: 'Ask first', off: 'Leave as written' },
    }),
    fromStyle: choice('angles', {
      title: 'Style of the From line',
      help: 'How your name and address are written in the messages that you send.',
      options: {
        angles: 'Name <address>',
        parens: 'address (Name)',
        fewestQuotes: 'Whichever needs no quotes',
        address: 'Address only',
      },
    }),
  },
};
