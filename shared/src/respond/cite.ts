import type { EditState } from '../commands/command';
import { stateAt } from '../commands/edit-state';
import type { Draft } from '../draft/draft';
import { bodyOffset } from '../draft/text-form';
import { splitBody } from '../mml/frame';
import type { Original } from '../read/original';
import { whyUnread } from '../security/unseal/protection';
import type { Settings } from '../settings/schema';
import { citationStages, signatureLine } from './citation/stages';
import { keptConfidential, requireReadable } from './confidential';

function withBody(draft: Draft, beforeCaret: string, afterCaret: string): EditState {
  return stateAt(
    { ...draft, body: beforeCaret + afterCaret },
    bodyOffset(draft) + beforeCaret.length,
  );
}

export function endingLine(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/**
 * The draft after each automatic step of quoting; none if there is nothing to quote. In the last,
 * the caret is on an empty line for the answer.
 */
export function citationSteps(
  { draft }: EditState,
  original: Original,
  settings: Settings,
  selectedText?: string,
): EditState[] {
  if (whyUnread(original.protection)) return [];
  const { secure, text, attachments } = splitBody(draft.body);
  const lines = text.split('\n');
  const split = signatureLine(lines, settings);
  const written = lines.slice(0, split).join('\n').trimEnd();
  const signature = lines.slice(split).join('\n');
  const opening = secure + (written && `${written}\n\n`);
  const closing = (signature && `\n${signature}`) + attachments.join('');
  return citationStages(original, settings, selectedText).map(({ attribution, quotation }) =>
    settings.replyPosition === 'above'
      ? withBody(draft, opening, `\n\n${attribution}${quotation}${closing}`)
      : withBody(draft, `${opening}${attribution}${quotation}\n`, (signature && '\n') + closing),
  );
}

/** Quotes at the caret, or at the end of the text if the caret is in a header. */
export function yankOriginal(
  state: EditState,
  original: Original,
  settings: Settings,
  selectedText?: string,
): EditState {
  requireReadable(original);
  const citation = citationStages(original, settings, selectedText).at(-1);
  if (!citation) return state;
  const { draft, selection } = state;
  const { secure, text, attachments } = splitBody(draft.body);
  const inBody = selection.head - bodyOffset(draft);
  const at = inBody < 0 ? text.length : Math.max(0, inBody - secure.length);
  const marked = keptConfidential(draft, original);
  return withBody(
    marked,
    splitBody(marked.body).secure + endingLine(text.slice(0, at)) + citation.attribution,
    citation.quotation + text.slice(at) + attachments.join(''),
  );
}
