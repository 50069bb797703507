import { refillSelection } from '../../edit/refill';
import { rotateProse } from '../../edit/rotate';
import { deleteUpToSignature, elideSelection, keepSelection } from '../../edit/trim';
import { MailError } from '../../mail-error';
import { formatAttribution } from '../../respond/citation/attribution';
import { proseCommand } from './prose-command';

export const rewrap = proseCommand({
  name: 'refill',
  title: 'Rewrap (refill) the paragraph or selection',
  group: 'Text',
  keys: { standard: 'Mod-j', emacs: 'M-q' },
  toolbar: 'Rewrap',
  needs: 'caret',
  edit: (prose, { settings }) => refillSelection(prose, settings),
});

export const elide = proseCommand({
  name: 'elide',
  title: 'Elide: replace the selection with [...]',
  group: 'Text',
  keys: { emacs: 'C-c C-e' },
  toolbar: 'Elide',
  needs: 'selection',
  edit: (prose, { settings }) => elideSelection(prose, settings),
});

export const keepOnlySelection = proseCommand({
  name: 'keep-only-selection',
  title: 'Keep only the selection',
  group: 'Text',
  keys: { emacs: 'C-c C-v' },
  toolbar: 'Keep only',
  needs: 'selection',
  edit(prose, { settings, original }) {
    const line = original ? formatAttribution(settings.attributionFormat, original.headers) : '';
    return keepSelection(prose, line, settings);
  },
});

export const deleteToSignature = proseCommand({
  name: 'delete-to-signature',
  title: 'Delete from here to the signature',
  group: 'Text',
  keys: { emacs: 'C-c C-z' },
  needs: 'caret',
  edit: (prose, { settings }) => deleteUpToSignature(prose, settings),
});

export const rot13 = proseCommand({
  name: 'rot13',
  title: 'Scramble or unscramble a spoiler (ROT13)',
  group: 'Text',
  keys: { emacs: 'C-c C-r' },
  edit: (prose) => rotateProse(prose, 13),
});

export const rotate = proseCommand({
  name: 'rotate-letters',
  title: 'Shift letters along the alphabet…',
  group: 'Text',
  parameter: { kind: 'text', label: 'Number of places', initial: () => '13' },
  edit(prose, _, places) {
    const number = places.normalize('NFKC').trim().replace('−', '-');
    if (/^[-+]?\d{1,9}$/.test(number)) return rotateProse(prose, Number(number));
    throw new MailError('not-a-number', 'Give the places as a whole number, such as 13 or -3.');
  },
});
