import { choice, pattern, toggle } from '../setting';

export const forwarding = {
  title: 'Forwarding',
  settings: {
    forwardAs: choice('attachment', {
      title: 'Forward a message',
      help: 'Attached, it keeps its layout and signature. In the text, you can edit it.',
      options: { attachment: 'As an attachment', inline: 'In the text' },
    }),
    forwardSubject: choice('fwd', {
      title: 'Subject of a forward',
      help: 'For a news article, its newsgroups stand in place of the author.',
      options: {
        fwd: 'Fwd: Lunch',
        name: '[Ana] Lunch',
        author: '[Ana <ana@example.org>] Lunch',
        'fwd-name': 'Fwd: [Ana] Lunch',
        'fwd-author': 'Fwd: [Ana <ana@example.org>] Lunch',
        'name-fwd': '[Ana] Fwd: Lunch',
        'author-fwd': '[Ana <ana@example.org>] Fwd: Lunch',
        unchanged: 'Lunch',
      },
    }),
    washForwardSubject: toggle(false, {
      title: 'Tidy the subject first',
      help: 'Removes Re:, Fwd:, (fwd) and [address] left by earlier replies and forwards.',
    }),
    forwardInlineHeaders: pattern('^(From|Date|Subject|To|Cc|Newsgroups):', {
      title: 'Headers kept when forwarding in the text',
      help: 'A regular expression, tried on each “Name: value” line.',
      advanced: true,
    }),
    forwardAttachedHeaders: pattern('.', {
      title: 'Headers kept when forwarding as an attachment',
      help: 'A regular expression; a dot keeps them all. Those that describe the content always stay.',
      advanced: true,
    }),
    forwardIgnoredHeaders: pattern('', {
      title: 'Headers left out of any forward',
      help: 'A regular expression. Bcc is always left out.',
      advanced: true,
    }),
    resendIgnoredHeaders: pattern('^(Return-Path|Return-Receipt-To|Delivered-To|Content-Length):', {
      title: 'Headers left out when resending',
      help: 'A regular expression. Servers take a repeated Delivered-To for a mail loop.',
      advanced: true,
    }),
    bounceIgnoredHeaders: pattern('^(Received|Return-Path|Delivered-To):', {
      title: 'Headers left out when recovering from a bounce',
      help: 'A regular expression, tried on each “Name: value” line.',
      advanced: true,
    }),
  },
};
