import { integer, text, toggle } from '../setting';

export const editing = {
  title: 'Editing',
  settings: {
    signature: text('', {
      title: 'Signature',
      help: 'Goes below your text, unless the sender’s identity has its own. Four lines are plenty.',
      multiline: true,
    }),
    autoFill: toggle(false, {
      title: 'Break lines as I type',
      help: 'Starts a new line when one gets too long. Never in a patch or a verbatim message.',
    }),
    fillColumn: integer(72, {
      title: 'Line length for rewrapping',
      help: 'In columns. A Chinese, Japanese or Korean character takes two.',
      min: 10,
      max: 998,
      advanced: true,
    }),
    twoSpacesAfterSentence: toggle(false, {
      title: 'Two spaces after a sentence',
      help: 'Rewrapping keeps them, and puts them after a sentence that ended a line.',
      advanced: true,
    }),
    emptyLineBeforeSignature: toggle(true, {
      title: 'Empty line before the signature',
      help: 'Sets an inserted signature apart from the text.',
      advanced: true,
    }),
    elisionMark: text('[...]', {
      title: 'Mark for text that is left out',
      help: '%l stands for the number of lines, %c for the number of characters.',
      multiline: true,
      advanced: true,
    }),
    excerptStart: text('--8<---------------cut here---------------start------------->8---', {
      title: 'Line above an excerpt',
      help: 'Goes before marked text and inserted files.',
      advanced: true,
    }),
    excerptEnd: text('--8<---------------cut here---------------end--------------->8---', {
      title: 'Line below an excerpt',
      help: 'Goes after marked text and inserted files.',
      advanced: true,
    }),
  },
};
