import { imageMarkdown } from '@sealwax/shared/markdown/links';
import { attachmentTag } from '@sealwax/shared/mml/frame';
import { expect, test } from 'vitest';
import { canRename, swapFile } from './swap-file';

const png = { id: '1', name: 'my $& cat.png', type: 'image/png', size: 9 };
const jpeg = { id: '2', name: 'my $& cat.jpg', type: 'image/jpeg', size: 1 };
const draftWith = (file, text = imageMarkdown(file.name)) => ({
  headers: [],
  body: `${text}\n${attachmentTag(file)}\n`,
  files: [file],
});

test('the tag and the Markdown image follow the new file', () => {
  expect(canRename(draftWith(png), png)).toBe(true);
  expect(swapFile(draftWith(png), png, jpeg)).toEqual(draftWith(jpeg));
});

test('a file that the user’s own text names keeps its name', () => {
  expect(canRename(draftWith(png, `![Tom](<${png.name}>)`), png)).toBe(false);
});
