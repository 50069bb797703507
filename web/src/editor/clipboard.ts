import { Facet, type EditorState } from '@codemirror/state';
import { quoteMml } from '@sealwax/shared/mml/quote';
import { showToast } from '../ui/toasts.svelte';

/** More than one, so that dragging some text does not forget what is on the clipboard. */
const REMEMBERED = 4;

/** What was lately copied from one draft: as the clipboard got it, and as the draft had it. */
export type Copies = Map<string, string>;

export const ownCopies = Facet.define<Copies, Copies | undefined>({ combine: ([first]) => first });

export function rememberCopy(state: EditorState, copied: string, written: string): void {
  const copies = state.facet(ownCopies);
  if (!copies) return;
  copies.delete(copied);
  copies.set(copied, written);
  for (const old of [...copies.keys()].slice(0, -REMEMBERED)) copies.delete(old);
}

/** Text from elsewhere, whose tags must not attach a file or change how the message is protected. */
export function foreignText(text: string): string {
  const inert = quoteMml(text);
  if (inert !== text) showToast({ message: 'Tags from outside this draft were pasted as text.' });
  return inert;
}

export function pastedText(text: string, state: EditorState): string {
  return state.facet(ownCopies)?.get(text.replace(/\r\n?/g, '\n')) ?? foreignText(text);
}
