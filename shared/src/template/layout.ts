import type { EditState } from '../commands/command';
import type { Draft } from '../draft/draft';
import { bodyOffset } from '../draft/text-form';
import { proseOf, selectedRange, withCaret, type Prose } from '../edit/prose';
import { signatureBlock, signatureStart } from '../edit/signature';
import type { Settings } from '../settings/schema';
import { filledPieces } from './fill-gaps';
import { fillingsIn, type Filling } from './fillings';
import { keyOf, literalText, type TemplateNode, type VariableNode } from './nodes';
import { inertPieces, textOf, type Piece } from './pieces';

const SEPARATOR = '-- \n';

function isQuotation(node: VariableNode): boolean {
  if (node.category !== 'file') return /^(?:quote|citation)$/.test(keyOf(node));
  return node.args.some((arg) => literalText(arg)?.trim().toLowerCase() === 'quote');
}

/** Sets a template's pieces into the text that the draft has already. */
export class Layout {
  readonly #before: string;
  readonly #pieces: Piece[] = [];
  #after: string;
  /** The last few characters so far. */
  #ending: string;
  #isSigned: boolean;

  /** A caret in a header counts as one at the end of the text, above any signature. */
  constructor(state: EditState, settings: Settings) {
    const prose = proseOf(state);
    const { text } = prose;
    const signature = signatureStart(text, settings);
    this.#isSigned = signature < text.length;
    const end = this.#isSigned && text[signature - 1] === '\n' ? signature - 1 : signature;
    const isInHeader = state.selection.head < bodyOffset(state.draft);
    const { from, to } = isInHeader ? { from: end, to: end } : selectedRange(prose);
    if (from <= signature && signature < to) this.#isSigned = false;
    this.#before = text.slice(0, from);
    this.#after = text.slice(to);
    this.#ending = `\n${this.#before}`.slice(-SEPARATOR.length - 1);
  }

  add(node: TemplateNode, pieces: readonly Piece[]): void {
    if (node.kind === 'variable') {
      const text = textOf(pieces);
      if (keyOf(node) === 'signature' && node.alignment === '') return this.#sign(text);
      if (isQuotation(node) && text !== '') this.#endLine();
    }
    for (const piece of pieces) this.#push(piece);
  }

  /** `draft` has the final headers, which may tell what was not known earlier in the template. */
  finish(draft: Draft): Prose & { fillings: Filling[] } {
    const added = filledPieces(this.#pieces, draft);
    const caretAt = (kind: Piece['kind']): number =>
      added.findIndex((piece) => piece.kind === kind);
    const caret =
      [caretAt('cursor'), caretAt('answer-line')].find((index) => index >= 0) ?? added.length;
    const endsOpen = !this.#ending.endsWith('\n') || textOf(added.slice(caret)) === '';
    const partsSignature = endsOpen && textOf(added) !== '' && /^\n?-- \n/.test(this.#after);
    const pieces = inertPieces([
      { kind: 'written', text: this.#before },
      ...added,
      { kind: 'written', text: (partsSignature ? '\n' : '') + this.#after },
    ]);
    const prose = withCaret(textOf(pieces), textOf(pieces.slice(0, caret + 1)).length);
    return { ...prose, fillings: fillingsIn(pieces, '') };
  }

  #push(piece: Piece): void {
    this.#pieces.push(piece);
    this.#ending = (this.#ending + piece.text).slice(-SEPARATOR.length - 1);
  }

  #endLine(): void {
    if (!this.#ending.endsWith('\n')) this.#push({ kind: 'written', text: '\n' });
  }

  /** A signature that is all that follows the caret moves here. Any other stays, and is the only one. */
  #sign(signature: string): void {
    if (signature === '') return;
    if (this.#isSigned) {
      if (this.#after.trim() !== signatureBlock(signature)) return;
      this.#after = '';
    }
    this.#isSigned = true;
    const needsSeparator = this.#ending.endsWith('\n') && this.#ending !== `\n${SEPARATOR}`;
    this.#push({ kind: 'value', text: (needsSeparator ? SEPARATOR : '') + signature });
  }
}
