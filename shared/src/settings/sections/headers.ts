import { integer, text, toggle } from '../setting';

export const headers = {
  title: 'Headers',
  settings: {
    archiveNote: text('Please do not archive this message.', {
      title: 'Note when you ask archives not to keep a message',
      help: 'Added to the text, above the signature. Empty for no note.',
    }),
    archiveHeader: text('X-No-Archive: Yes', {
      title: 'Header that asks archives not to keep a message',
      help: 'Written as Name: value.',
      advanced: true,
    }),
    crossPost: toggle(true, {
      title: 'Cross-post adds the group to Newsgroups',
      help: 'When off, it only directs follow-ups there.',
      advanced: true,
    }),
    crossPostNote: text('Cross-posted, with follow-ups to ', {
      title: 'Note on a cross-post',
      help: 'The group’s name follows it. Empty for no note.',
      advanced: true,
    }),
    followupNote: text('Follow-ups to ', {
      title: 'Note when follow-ups are directed',
      help: 'The group’s name follows it. Empty for no note.',
      advanced: true,
    }),
    lineStartsAtValue: toggle(true, {
      title: 'C-a stops at a header’s value',
      help: 'With Emacs keys in the source view. A second C-a goes to the start of the line.',
      advanced: true,
    }),
    splitKilobytes: integer(0, {
      title: 'Split messages larger than this many KB',
      help: 'Sends them in parts (message/partial), which few mail programs can join and some servers refuse. 0 never splits.',
      min: 0,
      max: 50_000,
      advanced: true,
    }),
    hashcash: toggle(false, {
      title: 'Add a proof of work (X-Hashcash)',
      help: 'One stamp for each address in To and Cc and each newsgroup. It delays sending, and few filters look for it.',
      advanced: true,
    }),
    hashcashBits: integer(20, {
      title: 'Bits in a proof of work',
      help: 'Each further bit doubles the time.',
      min: 8,
      max: 26,
      advanced: true,
    }),
  },
};
