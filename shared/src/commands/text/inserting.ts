import { insertExcerpt, markSelection, VERBATIM_MARKS } from '../../edit/excerpt';
import { appendSignature, signatureFor } from '../../edit/signature';
import { proseCommand } from './prose-command';

export const insertSignature = proseCommand({
  name: 'insert-signature',
  title: 'Insert signature',
  group: 'Insert',
  keys: { emacs: 'C-c C-w' },
  edit: (prose, context, _, { draft }) =>
    appendSignature(prose, signatureFor(context, draft), context.settings),
});

export const markExcerpt = proseCommand({
  name: 'mark-excerpt',
  title: 'Put “cut here” lines around the selection',
  group: 'Insert',
  keys: { emacs: 'C-c M-m' },
  needs: 'selection',
  edit: (prose, { settings }) => markSelection(prose, settings),
});

export const markVerbatim = proseCommand({
  name: 'mark-verbatim',
  title: 'Put verbatim marks (#v+) around the selection',
  group: 'Insert',
  needs: 'selection',
  edit: (prose) => markSelection(prose, VERBATIM_MARKS),
});

export const insertFile = proseCommand({
  name: 'insert-file',
  title: 'Insert a text file between “cut here” lines…',
  group: 'Insert',
  keys: { emacs: 'C-c M-f' },
  parameter: { kind: 'file' },
  edit: (prose, { settings }, text) => insertExcerpt(prose, text, settings),
});

export const insertFileVerbatim = proseCommand({
  name: 'insert-file-verbatim',
  title: 'Insert a text file between verbatim marks…',
  group: 'Insert',
  parameter: { kind: 'file' },
  edit: (prose, _, text) => insertExcerpt(prose, text, VERBATIM_MARKS),
});
