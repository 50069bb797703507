import { choice, integer, toggle, type Setting } from '../setting';

/** Each under its own name, by BCP 47 tag. */
export const LANGUAGES: Readonly<Record<string, string>> = {
  cs: 'Čeština',
  da: 'Dansk',
  de: 'Deutsch',
  'en-GB': 'English (UK)',
  'en-US': 'English (US)',
  es: 'Español',
  fr: 'Français',
  it: 'Italiano',
  hu: 'Magyar',
  nl: 'Nederlands',
  nb: 'Norsk bokmål',
  pl: 'Polski',
  'pt-BR': 'Português (Brasil)',
  'pt-PT': 'Português (Portugal)',
  ro: 'Română',
  fi: 'Suomi',
  sv: 'Svenska',
  vi: 'Tiếng Việt',
  tr: 'Türkçe',
  el: 'Ελληνικά',
  ru: 'Русский',
  uk: 'Українська',
  he: 'עברית',
  ar: 'العربية',
  fa: 'فارسی',
  hi: 'हिन्दी',
  ko: '한국어',
};

function rare(title: string, help: string): Setting<boolean> {
  return toggle(true, { title, help, advanced: true });
}

export const checks = {
  title: 'Checks and spelling',
  settings: {
    confirmSend: toggle(false, {
      title: 'Confirm every send',
      help: 'Lists the recipients and asks before any message goes.',
    }),
    spellingLanguage: choice<string>('', {
      title: 'Spelling language',
      help: 'For drafts with no language of their own. Some browsers use only their own setting.',
      options: { '': 'The browser’s choice', ...LANGUAGES },
    }),
    checkSubject: toggle(true, {
      title: 'Warn of a missing subject',
      help: 'Asks before mail goes without one.',
    }),
    checkAttachment: toggle(true, {
      title: 'Warn of a forgotten attachment',
      help: 'Asks when your text mentions one and nothing is attached.',
    }),
    checkDomainTypo: toggle(true, {
      title: 'Warn of mistyped domains',
      help: 'Such as gmial.com, or .con for .com.',
    }),
    checkWideReply: toggle(true, {
      title: 'Warn of a very wide reply',
      help: 'Asks before a reply goes to many people.',
    }),
    wideReplyLimit: integer(20, {
      title: 'Most recipients of an ordinary reply',
      help: 'A reply to more people than this is very wide.',
      min: 1,
      max: 500,
      advanced: true,
    }),
    checkInvisible: rare('Warn of invisible characters', 'Also those that reorder text.'),
    checkIllegible: rare('Warn of unprintable characters', 'Control codes and damaged text.'),
    checkLookalike: rare('Warn of look-alike domains', 'Letters of one script posing as another.'),
    checkConfidential: rare('Warn when encryption is dropped', 'In answers to encrypted mail.'),
    checkDate: rare('Refuse an invalid Date', 'For a Date header that you wrote.'),
    checkIdDomain: rare('Warn of a weak Message-ID', 'One that does not end in a full domain.'),
    checkCrossPost: rare('News: warn of wide cross-posts', 'Four groups or more, no Followup-To.'),
    checkApproved: rare('News: warn of Approved', 'The header is for moderators.'),
    checkControl: rare('News: warn of commands to servers', 'Control, Sendsys, Version, “cmsg”.'),
    checkNewText: rare('News: warn of no new text', 'The article is empty, or all quotation.'),
    checkQuotingStyle: rare('News: warn of top-posting', 'All your text is above the quotation.'),
    checkLongLines: rare('News: warn of long lines', 'Over 79 characters, with reflowing off.'),
    checkSignature: rare('News: warn of a long signature', 'More than four lines.'),
  },
};
