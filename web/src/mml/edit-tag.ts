import { isolateHistory } from '@codemirror/commands';
import type { EditorView } from '@codemirror/view';
import { insertTags } from '@sealwax/shared/commands/parts';
import { tagPairs } from '@sealwax/shared/mml/scan';
import { readTag } from '@sealwax/shared/mml/tag';
import { attachFiles } from '../compose/attach';
import type { Session } from '../compose/session.svelte';
import { openDialog } from '../ui/dialogs.svelte';
import TagDialog from './tag-dialog.svelte';

/** Opens the options of the innermost part at a position. */
export async function editTagAt(view: EditorView, position: number): Promise<void> {
  const { doc } = view.state;
  const pairs = tagPairs(doc.toString()).filter(({ opening }) => opening.name !== 'secure');
  const pair =
    pairs.find(({ closing }) => closing?.range.from === position) ??
    pairs.findLast(
      ({ opening, closing }) =>
        opening.range.from <= position && position <= (closing?.range.to ?? doc.length),
    );
  if (!pair) throw new Error('No part is open here. Put the caret in a part to see its options.');
  const { opening, closing } = pair;
  const insert = await openDialog(TagDialog, { tag: opening });
  if (insert === undefined || view.state.doc !== doc) return;
  const removals = (closing ? [opening, closing] : [opening]).map(({ range: { from, to } }) => ({
    from,
    to: doc.sliceString(to, to + 1) === '\n' ? to + 1 : to,
  }));
  view.dispatch({
    changes: insert ? { ...opening.range, insert } : removals,
    annotations: isolateHistory.of('full'),
  });
  view.focus();
}

/** `source` is one of the frame's attachments. */
export async function editAttachment(
  session: Session,
  source: string,
  download: () => void,
): Promise<void> {
  const tag = readTag(source, 0);
  const edited = tag && (await openDialog(TagDialog, { tag, download }));
  if (!edited) return;
  const replacement = edited + source.slice(tag.range.to);
  session.updateFrame({
    attachments: session.frame.attachments.map((each) => (each === source ? replacement : each)),
  });
}

/** Attaches files, and moves their tags from the end of the message to the caret. */
export async function insertFiles(session: Session, files: readonly File[]): Promise<void> {
  const known = session.frame.attachments.length;
  await attachFiles(session, files);
  const added = session.frame.attachments.slice(known);
  if (added.length === 0) return;
  const { draft, selection } = session.editState();
  const body = draft.body.slice(0, -added.join('').length);
  let state = { draft: { ...draft, body }, selection };
  for (const source of added) {
    const options = Object.fromEntries(readTag(source, 0)?.attributes ?? []);
    state = insertTags(state, 'part', { ...options, disposition: 'inline' });
  }
  session.apply(state);
}
