export const KEYMAP_NOTES = {
  standard: 'Every command, with or without a key, is in the palette and under More.',
  emacs:
    'Browsers keep Ctrl+T, N and W for themselves. Within a sequence, type the capital letter instead: C-c C-f T for C-c C-f C-t. On their own, M-n is the next line, C-x W kills the region and C-x T transposes.',
  vim: 'Browsers keep Ctrl+T, N and W for themselves. Use Ctrl+Backspace to delete a word, >> to indent and j for the next line. :w saves, :q puts the draft away and :send sends.',
};
