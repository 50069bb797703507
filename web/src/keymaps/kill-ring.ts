import type { EditorState } from '@codemirror/state';
import { quoteMml, unquoteMml } from '@sealwax/shared/mml/quote';
import { foreignText, ownCopies, type Copies } from '../editor/clipboard';
import { copiedText } from '../editor/copying';

const SIZE = 60;
/** Shared by all drafts. A kill's tags are live only in the draft that it came from. */
const ring: { readonly text: string; readonly origin: Copies | undefined }[] = [];

/** Without a state, the text is from a header field. */
export function rememberKill(part: string, state?: EditorState, join?: 'before' | 'after'): void {
  const earlier = join ? (ring.shift()?.text ?? '') : '';
  const written = state ? part : quoteMml(part);
  const text = join === 'before' ? written + earlier : earlier + written;
  ring.unshift({ text, origin: state?.facet(ownCopies) });
  ring.length = Math.min(ring.length, SIZE);
  const copied = state ? copiedText(text, state) : part;
  globalThis.navigator?.clipboard?.writeText(copied).catch(() => undefined);
}

/** The text to yank into an editor or, without a state, into a header field. */
export function killed(index: number, state?: EditorState): string {
  const { text = '', origin } = ring[index % ring.length] ?? {};
  if (!state) return unquoteMml(text);
  return origin && origin === state.facet(ownCopies) ? text : foreignText(unquoteMml(text));
}
