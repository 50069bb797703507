import { EDIT_COMMANDS } from '@sealwax/shared/commands/edit-commands';
import { expect, test } from 'vitest';
import { APP_COMMANDS } from './app-commands';
import { searchCommands } from './search';

const commands = [...APP_COMMANDS, ...EDIT_COMMANDS.toReversed()];
const titles = (query, applies = () => true) =>
  searchCommands(commands, query, applies).map(({ title }) => title);

test.each([
  ['priority', 'Mark as high importance'],
  ['urgent', 'Mark as high importance'],
  ['delete draft', 'Discard draft'],
  ['html', 'Format: Markdown'],
  ['plain text', 'Format: Text'],
  ['vim', 'Keyboard shortcuts'],
  ['mml', 'Insert a part…'],
])('%s finds %s', (query, title) => expect(titles(query)).toContain(title));

test('rewrapping a paragraph comes before rewrapping every quotation', () => {
  expect(titles('rewrap')[0]).toContain('paragraph');
});

test('a command that does not apply is listed only when searched for', () => {
  expect(titles('bold', () => false)[0]).toBe('Bold');
  expect(titles(' ', () => false)).toEqual([]);
});
