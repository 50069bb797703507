import { EditorState } from '@codemirror/state';
import { expect, test, vi } from 'vitest';
import { killed, rememberKill } from '../keymaps/kill-ring';
import { keepTagsPaired } from '../mml/keep-paired';
import { showToast } from '../ui/toasts.svelte';
import { pastedText } from './clipboard';
import { copiedText, keepOwnTags } from './copying';

vi.mock('../ui/toasts.svelte', () => ({ showToast: vi.fn() }));

const draft = () => EditorState.create({ extensions: keepOwnTags() });
const text = '<#part>\n<#!secure mode=sign>\n<#/part>';
const inert = '<#!part>\n<#!secure mode=sign>\n<#!/part>';

test('copied tags stay as they were in their draft, and are text in another', () => {
  const own = draft();
  const copied = copiedText(text, own);
  expect(pastedText(copied.replaceAll('\n', '\r\n'), own)).toBe(text);
  expect(showToast).not.toHaveBeenCalled();
  expect(pastedText(copied, draft())).toBe(inert);
  expect(showToast).toHaveBeenCalledOnce();
});

test('so do killed tags', () => {
  const own = draft();
  rememberKill(text, own);
  expect([killed(0, own), killed(0, draft())]).toEqual([text, inert]);
});

test.each([
  ['<#part>\na\n<#/part>\nb', '<#part>', '\na\nb'],
  ['<#part>\na\n<#/part>\nb', '<#/part>', 'a\n\nb'],
  ['<#part encrypt=pgpmime>\na\n<#/part>', '<#/part>', '<#part encrypt=pgpmime>\na\n'],
])('in %j, erasing %s leaves %j', (doc, tag, expected) => {
  const changes = { from: doc.indexOf(tag), to: doc.indexOf(tag) + tag.length };
  const state = EditorState.create({ doc, extensions: keepTagsPaired });
  expect(state.update({ changes, userEvent: 'delete.backward' }).state.sliceDoc()).toBe(expected);
});
