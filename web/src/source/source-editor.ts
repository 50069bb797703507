import { isolateHistory } from '@codemirror/commands';
import { EditorView } from '@codemirror/view';
import type { Selection } from '@sealwax/shared/commands/command';
import type { Draft } from '@sealwax/shared/draft/draft';
import { draftFromText, draftToText } from '@sealwax/shared/draft/text-form';
import { MailError } from '@sealwax/shared/mail-error';
import type { Session } from '../compose/session.svelte';
import { prose } from '../editor/prose';
import { textChange } from '../editor/text-change';
import { setUnderlines, underlines } from '../editor/underlines';
import { fromDraft, keepSeparator, separatorIn } from './separator';

/** Edits a draft's headers and body as one text. The session's draft follows each change. */
export class SourceEditor {
  readonly view: EditorView;
  readonly #session: Session;
  #shown: Draft;

  constructor(session: Session) {
    this.#session = session;
    this.#shown = session.draft;
    this.view = new EditorView({
      doc: draftToText(session.draft),
      selection: session.editState().selection,
      extensions: [
        session.addons.extension(),
        prose('Source'),
        underlines,
        keepSeparator,
        EditorView.updateListener.of(({ docChanged, transactions }) => {
          if (docChanged && !transactions.some((each) => each.annotation(fromDraft))) this.#read();
        }),
      ],
    });
  }

  /** While a header line is faulty, the last good headers stand, and the body is still saved. */
  #read(): void {
    const { doc } = this.view.state;
    const session = this.#session;
    let draft = { ...session.draft, body: doc.sliceString(separatorIn(doc).to + 1) };
    session.sourceFault = undefined;
    try {
      draft = draftFromText(doc.toString(), draft.files);
    } catch (error) {
      if (!(error instanceof MailError)) throw error;
      session.sourceFault = error.message;
      this.view.dispatch({ effects: setUnderlines.of(error.range ? [error.range] : []) });
    }
    session.replace({ draft });
    this.#shown = session.draft;
  }

  /** Takes up a change that was made elsewhere, such as by a command. */
  follow(selection?: Selection): void {
    const { draft } = this.#session;
    if (draft === this.#shown && !selection) return;
    this.#shown = draft;
    this.#session.sourceFault = undefined;
    this.view.dispatch({
      changes: textChange(this.view.state.doc.toString(), draftToText(draft)),
      selection,
      annotations: [fromDraft.of(true), isolateHistory.of('full')],
    });
  }
}
