import { expect, test } from 'vitest';
import { emacsName, isStandardKey, reachableEmacsKey } from './key-names';

const stroke = (key, code, modifiers) => ({
  key,
  code,
  ctrlKey: false,
  altKey: false,
  metaKey: false,
  shiftKey: false,
  ...modifiers,
});

test('Mod is Cmd on a Mac and Ctrl elsewhere', () => {
  const control = stroke('k', 'KeyK', { ctrlKey: true });
  expect(isStandardKey('Mod-k', control, false)).toBe(true);
  expect(isStandardKey('Mod-k', control, true)).toBe(false);
  expect(isStandardKey('Mod-Shift-k', control, false)).toBe(false);
});

test('a chord works on a Cyrillic layout and with the Option key', () => {
  expect(isStandardKey('Mod-k', stroke('л', 'KeyK', { ctrlKey: true }), false)).toBe(true);
  expect(emacsName(stroke('œ', 'KeyQ', { altKey: true }))).toBe('M-q');
});

test('a capital stands in for the chords that browsers keep', () => {
  expect(reachableEmacsKey('C-c C-f C-t')).toBe('C-c C-f T');
  expect(reachableEmacsKey('C-c M-n')).toBe('C-c M-n');
});
