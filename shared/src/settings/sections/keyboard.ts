import { choice } from '../setting';

export const keyboard = {
  title: 'Keyboard',
  settings: {
    keymap: choice('standard', {
      title: 'Editing keys',
      help: 'Emacs adds Message mode’s C-c keys, the mark and the kill ring. Vim adds its modes.',
      options: { standard: 'Standard', emacs: 'Emacs', vim: 'Vim' },
    }),
  },
};
