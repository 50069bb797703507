import { bodyOffset } from '../draft/text-form';
import { MailError } from '../mail-error';
import { splitBody } from '../mml/frame';
import { optionFault, type TagKind } from '../mml/options';
import { parseMml } from '../mml/parse';
import { quoteMml } from '../mml/quote';
import { tagAround, tagsIn } from '../mml/scan';
import { formatTag } from '../mml/tag';
import type { EditCommand, EditState } from './command';

type Options = Readonly<Record<string, string>>;

/** The body, cut at the selection. A caret in the headers stands for the end of the text. */
function cut({ draft, selection }: EditState): [before: string, selected: string, after: string] {
  const { body } = draft;
  const { secure, text } = splitBody(body);
  const start = bodyOffset(draft);
  const ends = [selection.anchor - start, selection.head - start].sort((a, b) => a - b);
  const [from, to] = ends.map((offset) =>
    Math.max(...ends) < 0 ? secure.length + text.length : Math.max(offset, secure.length),
  );
  return [body.slice(0, from), body.slice(from, to), body.slice(to)];
}

function joined({ draft }: EditState, beforeCaret: string, afterCaret: string): EditState {
  const head = bodyOffset(draft) + beforeCaret.length;
  return { draft: { ...draft, body: beforeCaret + afterCaret }, selection: { anchor: head, head } };
}

function ended(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

/** Puts a pair of tags around the selection. With no `content`, it puts them after it. */
export function insertTags(
  state: EditState,
  kind: TagKind,
  options: Options,
  content?: (selected: string) => string,
): EditState {
  for (const [name, value] of Object.entries(options)) {
    const fault = optionFault(kind, name, value);
    if (fault) throw new MailError('mml-syntax', fault);
  }
  const [before, selected, after] = cut(state);
  // A new tag would end that part, and the rest of it would lose its type and its protection.
  if ([0, selected.length].some((step) => tagAround(state.draft.body, before.length + step)))
    throw new MailError('mml-syntax', 'A part cannot start or end inside another part.');
  const opening = `${ended(content ? before : before + selected)}${formatTag(kind, options)}\n`;
  const closing = `<#/${kind}>\n`;
  const rest = after.replace(/^\n/, '');
  if (!content) return joined(state, opening + closing, rest);
  return joined(state, opening + content(selected).replace(/\n$/, ''), `\n${closing}${rest}`);
}

function wrapSelection(state: EditState, options: Options): EditState {
  const [, selected] = cut(state);
  const hasParts = tagsIn(selected).length > 0;
  if (hasParts) parseMml(selected);
  return insertTags(state, hasParts ? 'multipart' : 'part', options, (text) => text);
}

function protectPart(mode: 'sign' | 'encrypt', verb: string, emacs: string): EditCommand {
  return {
    name: `${mode}-part`,
    title: `${verb} the selection as a part`,
    group: 'Insert',
    keys: { emacs },
    run: (state, { settings }) => wrapSelection(state, { [mode]: settings.securityMethod }),
  };
}

export const PART_COMMANDS: readonly EditCommand[] = [
  {
    name: 'insert-part',
    title: 'Insert a part…',
    group: 'Insert',
    keys: { emacs: 'C-c RET p' },
    parameter: {
      kind: 'text',
      label: 'Type',
      suggestions: ['text/plain', 'text/html', 'text/x-diff', 'text/csv'],
      initial: () => 'text/plain',
    },
    run: (state, _, type) =>
      insertTags(state, 'part', { type: type.trim(), disposition: 'inline' }, quoteMml),
  },
  {
    name: 'insert-multipart',
    title: 'Insert a group of parts…',
    group: 'Insert',
    keys: { emacs: 'C-c RET m' },
    parameter: {
      kind: 'text',
      label: 'Kind of multipart',
      suggestions: ['mixed', 'alternative', 'related', 'digest'],
      initial: () => 'mixed',
    },
    run: (state, _, type) => insertTags(state, 'multipart', { type: type.trim() }, (text) => text),
  },
  {
    name: 'insert-message',
    title: 'Insert an enclosed message',
    group: 'Insert',
    run: (state) =>
      insertTags(
        state,
        'mml',
        { disposition: 'inline' },
        (text) => `From: \nSubject: \n\n${text || '\n'}`,
      ),
  },
  {
    name: 'insert-external',
    title: 'Insert a link to a file as a part…',
    group: 'Insert',
    keys: { emacs: 'C-c RET x' },
    parameter: { kind: 'text', label: 'Link to the file' },
    run: (state, _, url) => insertTags(state, 'external', { url: url.trim() }),
  },
  {
    name: 'insert-draft-part',
    title: 'Insert another draft as a part…',
    group: 'Insert',
    keys: { emacs: 'C-c RET b' },
    parameter: { kind: 'other-draft' },
    run: (state, _, text) =>
      insertTags(state, 'part', { disposition: 'inline' }, (own) => quoteMml(ended(own) + text)),
  },
  protectPart('sign', 'Sign', 'C-c RET S'),
  protectPart('encrypt', 'Encrypt', 'C-c RET E'),
  {
    name: 'quote-tags',
    title: 'Send the selected tags as text',
    group: 'Insert',
    keys: { emacs: 'C-c RET q' },
    run(state) {
      const [before, selected, after] = cut(state);
      if (tagsIn(selected).length === 0) throw new MailError('mml-syntax', 'Select a tag first.');
      return joined(state, before + quoteMml(selected), after);
    },
  },
];
