const IMPORTANCE = 'priority urgent important flag';
const PART = 'mml mime tag';

/** By command name: what people search for that the title does not say. */
const SEARCH_WORDS: Readonly<Record<string, string>> = {
  attach: 'attachment file upload',
  sign: 'pgp gpg smime signature security',
  encrypt: 'pgp gpg smime security private',
  preview: 'raw view',
  postpone: 'close',
  discard: 'delete remove trash throw away cancel',
  'save-as-file': 'export download',
  find: 'search',
  'spelling-language': 'spellcheck dictionary',
  'source-view': 'mml raw headers tags',
  help: 'vim emacs keymap keys bindings hotkeys',
  'request-receipt': 'mdn confirmation notification',
  'add-header': 'custom field',
  refill: 'reflow fill wrap justify',
  'refill-quotations': 'reflow wrap',
  elide: 'snip trim shorten omit',
  'format-text': 'plain flowed',
  'format-markdown': 'html rich text bold italic list',
  'format-verbatim': 'plain text preformatted patch diff monospace',
  'insert-image': 'picture photo',
  link: 'url hyperlink',
  'insert-part': `${PART} html`,
  'quote-tags': PART,
  'insert-message': PART,
  'insert-multipart': PART,
  'insert-external': PART,
  'insert-draft-part': PART,
  'insert-file-part': PART,
  'part-options': PART,
};

export function searchText({
  name,
  title,
  group,
}: Record<'name' | 'title' | 'group', string>): string {
  const words = SEARCH_WORDS[name] ?? (title.includes('importance') ? IMPORTANCE : '');
  return `${title} ${name} ${group} ${words}`.toLowerCase();
}
