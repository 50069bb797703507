import { mailboxesIn } from '../address/parse-list';
import { unquoteMml } from '../mml/quote';
import type { Original } from '../read/original';
import { citationStages } from '../respond/citation/stages';
import { requireReadable } from '../respond/confidential';
import { forward } from '../respond/forward/forward';
import { whyUnread } from '../security/unseal/protection';
import type { LibraryFile, TemplateContext } from './context';
import { reformatDate } from './dates';
import { joinedHeader, namePart } from './header-values';
import type { Piece } from './pieces';

/** Undefined for a name that the original does not give. */
export function originalField(
  name: string,
  argument: string,
  { headers }: Original,
): string | undefined {
  const header = (wanted: string): string => joinedHeader(headers, wanted);
  switch (name) {
    case 'firstname':
    case 'lastname':
      return namePart(header('From'), name);
    case 'fullname': {
      const [author] = mailboxesIn(header('From'));
      return author ? author.name || author.address : header('From');
    }
    case 'domain':
      return mailboxesIn(header('From'))[0]?.address.split('@').at(-1) ?? '';
    case 'sender':
      return header('From');
    case 'replyto':
      return header('Reply-To') || header('From');
    case 'date':
      return argument ? reformatDate(header('Date'), argument) : header('Date');
    case 'header':
      return header(argument);
    default:
      return header(name);
  }
}

/** Whole lines, with or without quotation marks. */
export function originalText(
  original: Original,
  context: TemplateContext,
  isMarked: boolean,
): string {
  requireReadable(original);
  const unmarked = { ...context.settings, quoteStyle: 'indent', quoteIndent: 0 } as const;
  const stages = citationStages(
    original,
    isMarked ? context.settings : unmarked,
    context.selectedText,
  );
  return unquoteMml(stages.at(-1)?.quotation ?? '');
}

export function citation(original: Original, { settings, selectedText }: TemplateContext): Piece[] {
  const last = whyUnread(original.protection)
    ? undefined
    : citationStages(original, settings, selectedText).at(-1);
  if (!last) return [];
  const text = unquoteMml(last.attribution + last.quotation);
  const answer: Piece = { kind: 'answer-line', text: '' };
  return settings.replyPosition === 'above'
    ? [answer, { kind: 'value', text: `\n\n${text}` }]
    : [{ kind: 'value', text: `${text}\n` }, answer];
}

/** The file that a forward would attach, and so without Bcc. */
export function originalAsFile(original: Original, context: TemplateContext): LibraryFile[] {
  const { draft, contents } = forward(original, {
    ...context,
    settings: { ...context.settings, forwardAs: 'attachment' },
    ask: () => Promise.resolve(false),
  });
  return draft.files.flatMap(({ id, name, type }) => {
    const bytes = contents.get(id);
    return bytes ? [{ name, type, bytes }] : [];
  });
}
