import { integer, toggle } from '../setting';

export const sending = {
  title: 'Sending',
  settings: {
    flowed: toggle(true, {
      title: 'Let long lines reflow',
      help: 'Sends text as format=flowed, so that paragraphs fit the width of the reader’s screen.',
    }),
    flowedWidth: integer(72, {
      title: 'Line length on the wire',
      help: 'Where reflowing paragraphs are broken for readers that do not reflow them.',
      min: 30,
      max: 76,
      advanced: true,
    }),
  },
};
