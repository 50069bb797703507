import type { CommandInfo } from '@sealwax/shared/commands/command';

const ORIGINAL = 'Needs a message to answer';
const ARTICLE = 'Needs a news article';

const BY_NAME: Readonly<Record<string, string>> = {
  'source-view': 'Needs the headers corrected',
  'quote-original': ORIGINAL,
  'widen-reply': ORIGINAL,
  'insert-to': ORIGINAL,
  'insert-newsgroups': 'Needs an article to answer',
  'cross-post': ARTICLE,
  'set-followup-to': ARTICLE,
  'go-to-followup-to': ARTICLE,
  'go-to-distribution': ARTICLE,
  'delete-address': 'Needs the caret in an address',
  'beginning-of-line': 'Needs the caret in a header',
  'reduce-to-cc': 'Needs a Cc or Bcc',
  'followup-to-me-and-cc': 'Needs a Cc',
  'list-only': 'Needs a mailing list',
};

/** What a command lacks, for when it does not apply. */
export function needOf({ name, group, needs }: CommandInfo): string {
  if (needs) return needs === 'caret' ? 'Needs the caret in the text' : 'Needs selected text';
  if (name.startsWith('format-')) return 'Already chosen';
  if (group === 'Formatting') return 'Needs the caret in Markdown text';
  const isAboutHeaders = ['Addresses', 'Headers', 'Go to'].includes(group);
  return BY_NAME[name] ?? (isAboutHeaders ? 'Not in a resend' : 'Does not apply here');
}
