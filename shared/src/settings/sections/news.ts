import { choice, pattern, text, toggle } from '../setting';

export const news = {
  title: 'News',
  settings: {
    newsRoute: choice('gateway', {
      title: 'Post articles',
      help: 'Sealwax speaks only SMTP, so a gateway or another program does the posting.',
      options: { gateway: 'Through a mail-to-news gateway', file: 'By saving an article file' },
    }),
    newsGateway: text('', {
      title: 'Gateway address',
      help: 'The mail address that posts what it receives to the groups in Newsgroups.',
    }),
    courtesyNote: text('This is a copy, sent to you by mail, of an article posted to %s.', {
      title: 'Note on a mail copy',
      help: 'Opens the copy for To, Cc and Bcc. %s stands for the newsgroups. Empty for no note.',
      multiline: true,
      advanced: true,
    }),
    cancelLock: toggle(true, {
      title: 'Lock articles against cancelling by others',
      help: 'Adds a Cancel-Lock header, made from a secret that is kept with your identity.',
      advanced: true,
    }),
    cancelText: text('I am canceling my own article.', {
      title: 'Text of a cancel message',
      help: 'Read only by people who run news servers.',
      multiline: true,
      advanced: true,
    }),
    newsIgnoredHeaders: pattern('^(NNTP-Posting-Host|Xref):', {
      title: 'Headers left out of articles',
      help: 'A regular expression. To, Cc and Bcc are always left out.',
      advanced: true,
    }),
    supersedeIgnoredHeaders: pattern(
      '^(Path|Date|Xref|Lines|Received|Return-Path|Approved|Expires|(NNTP-Posting|Injection)-.+?|X-(From-Line|Trace|Complaints-To|Hashcash|Payment)):',
      {
        title: 'Headers left out when superseding',
        help: 'A regular expression for what servers added to the earlier article.',
        advanced: true,
      },
    ),
  },
};
