import { insertQuotation, quoteLines, unquoteLines } from '../../edit/quote';
import { refillQuotations, splitQuotation } from '../../edit/refill';
import { MailError } from '../../mail-error';
import { yankOriginal } from '../../respond/cite';
import type { EditCommand } from '../command';
import { proseCommand } from './prose-command';

export const quoteOriginal: EditCommand = {
  name: 'quote-original',
  title: 'Quote the original message',
  group: 'Quoting',
  keys: { emacs: 'C-c C-y' },
  when: (_, { original }) => original !== undefined,
  run(state, { original, settings }) {
    if (!original) throw new MailError('no-original', 'This draft does not answer a message.');
    return yankOriginal(state, original, settings);
  },
};

export const quoteDraft = proseCommand({
  name: 'quote-draft',
  title: 'Quote another draft…',
  group: 'Quoting',
  keys: { emacs: 'C-c C-M-y' },
  parameter: { kind: 'other-draft' },
  edit: (prose, { settings }, text) => insertQuotation(prose, text, settings),
});

export const pasteAsQuotation = proseCommand({
  name: 'paste-as-quotation',
  title: 'Paste as quotation',
  group: 'Quoting',
  parameter: { kind: 'clipboard' },
  edit: (prose, { settings }, text) => insertQuotation(prose, text, settings),
});

export const quote = proseCommand({
  name: 'quote-lines',
  title: 'Quote these lines',
  group: 'Quoting',
  keys: { standard: 'Mod-Shift-9', emacs: 'M-;' },
  toolbar: 'Quote',
  needs: 'caret',
  edit: (prose, { settings }) => quoteLines(prose, settings),
});

export const unquote = proseCommand({
  name: 'unquote-lines',
  title: 'Unquote these lines',
  group: 'Quoting',
  toolbar: 'Unquote',
  needs: 'caret',
  edit: (prose, { settings }) => unquoteLines(prose, settings),
});

export const replyHere = proseCommand({
  name: 'split-quotation',
  title: 'Split the quotation to reply here',
  group: 'Quoting',
  keys: { standard: 'Alt-Enter', emacs: 'M-RET' },
  needs: 'caret',
  edit: (prose, { settings }) => splitQuotation(prose, settings),
});

export const rewrapQuotations = proseCommand({
  name: 'refill-quotations',
  title: 'Rewrap (refill) all quoted text',
  group: 'Quoting',
  keys: { emacs: 'C-c C-q' },
  edit: (prose, { settings }) => refillQuotations(prose, settings),
});
