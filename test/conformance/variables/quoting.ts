import { patternOf, textOf, type Variables } from './variable';

export const quoting: Variables = {
  'message-citation-line-function': (value) => ({ attribution: Boolean(value) }),
  'message-citation-line-format': (value) => ({
    attributionFormat: textOf(value).replace(/\n$/, ''),
  }),
  'message-yank-prefix': (value) =>
    typeof value === 'string' ? { quotePrefix: value } : { quoteStyle: 'indent' },
  'message-yank-cited-prefix': (value) => ({ quotedLinePrefix: textOf(value) }),
  'message-yank-empty-prefix': (value) => ({ emptyLinePrefix: textOf(value) }),
  'message-indentation-spaces': (value) => ({ quoteIndent: Number(value) }),
  'message-cite-function': (value) => ({ quoteSignature: value === 'message-cite-original' }),
  'message-signature-separator': (value) => ({ signatureSeparator: patternOf(value) }),
  'message-ignored-cited-headers': (value) => ({ unquotedHeaders: patternOf(value) }),
  'message-cite-articles-with-x-no-archive': (value) => ({ quoteNoArchive: Boolean(value) }),
  'message-cite-reply-position': (value) => ({
    replyPosition: value === 'above' ? 'above' : 'below',
  }),
};
