import { withCaret } from '../../edit/prose';
import { moveToSignature } from '../../edit/signature';
import { proseCommand } from './prose-command';

export const goToBody = proseCommand({
  name: 'go-to-body',
  title: 'Go to the start of the text',
  group: 'Go to',
  keys: { emacs: 'C-c C-b' },
  edit: ({ text }) => withCaret(text, 0),
});

export const goToSignature = proseCommand({
  name: 'go-to-signature',
  title: 'Go to the signature',
  group: 'Go to',
  keys: { emacs: 'C-c C-i' },
  edit: (prose, { settings }) => moveToSignature(prose, settings),
});
