import type { EditorState, Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { unquoteMml } from '@sealwax/shared/mml/quote';
import { ownCopies, rememberCopy } from './clipboard';
import { isSourceView } from './colours-lines';

/** What the clipboard gets: the text as it reads on the screen. */
export function copiedText(text: string, state: EditorState): string {
  const copied = isSourceView(state) ? text : unquoteMml(text);
  rememberCopy(state, copied, text);
  return copied;
}

/** For the views of one draft, so that what is moved within it keeps its tags. */
export function keepOwnTags(): Extension {
  return [ownCopies.of(new Map()), EditorView.clipboardOutputFilter.of(copiedText)];
}
