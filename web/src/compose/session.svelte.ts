import { isolateHistory } from '@codemirror/commands';
import { EditorSelection, Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import type { Finding } from '@sealwax/shared/checks/finding';
import type { EditState } from '@sealwax/shared/commands/command';
import type { Draft } from '@sealwax/shared/draft/draft';
import { setHeader } from '@sealwax/shared/draft/headers';
import { bodyOffset } from '@sealwax/shared/draft/text-form';
import type { Identity } from '@sealwax/shared/identity/identity';
import { securityRequests } from '@sealwax/shared/security/requests';
import { Addons } from '../editor/addons';
import { frameEffects, frameField, splitDraft, withFrame, type Frame } from '../editor/frame';
import { prose } from '../editor/prose';
import { textChange } from '../editor/text-change';
import { underlines } from '../editor/underlines';
import type { OpenedMessage } from '../original/shown-original.svelte';
import type { SourceEditor } from '../source/source-editor';
import { loadFile } from '../storage/drafts';
import { Autosave } from './autosave.svelte';
import { DraftMirror, SHORT_TEXT } from './draft-mirror.svelte';
import { selectionInField } from './header-selection';

type Change = Partial<EditState> & { draft: Draft };

function isTyping(transaction: Transaction): boolean {
  return transaction.isUserEvent('input') || transaction.isUserEvent('delete');
}

/** One open draft. The editor's state is the truth, and `draft` always mirrors it. */
export class Session {
  readonly id: string;
  readonly view: EditorView;
  readonly autosave: Autosave;
  /** Changes less often than the draft: not while prose is typed. */
  frame: Frame;
  /** The finding that last stopped a send. From then on, findings about what is missing show too. */
  stoppedBy = $state.raw<Finding>();
  /** While true, the sheet takes no input: what is being sent is what is shown. */
  sending = $state(false);
  /** The message that this draft responds to. */
  answers = $state.raw<OpenedMessage>();
  /** Why the draft is as it is, such as a header that redirected the reply. */
  notes = $state.raw<readonly string[]>([]);
  /** Why the server turned an address down, in a draft that has come back for that. */
  refusalOf = $state.raw<(address: string) => string | undefined>();
  showsSource = $state(false);
  /** Why the headers in the source view cannot be read. It stops the send. */
  sourceFault = $state<string>();
  /** A word from the keymap, such as the keys of a sequence so far. */
  echo = $state('');
  hasSelection = $state(false);
  source: SourceEditor | undefined;
  /** The header field that last had the caret, unless the text has had it since. */
  field: HTMLInputElement | undefined;
  identities: readonly Identity[] = [];
  readonly addons = new Addons();
  isOpen = true;

  readonly #mirror: DraftMirror;
  #untouched = $state.raw<Draft>();
  #pending: Promise<unknown> = Promise.resolve();

  constructor(id: string, draft: Draft) {
    const { frame, text } = splitDraft(draft);
    this.id = id;
    this.#mirror = new DraftMirror(draft);
    this.frame = $state.raw(frame);
    this.autosave = new Autosave(id, () => this.draft);
    this.addons.set(
      'selection',
      EditorView.updateListener.of(
        ({ state }) => (this.hasSelection = !state.selection.main.empty),
      ),
    );
    this.view = new EditorView({
      doc: text,
      extensions: [
        this.addons.extension(),
        prose(),
        withFrame(frame),
        underlines,
        EditorView.updateListener.of(({ state, docChanged, transactions }) => {
          if (!docChanged && state.field(frameField) === this.frame) return;
          this.frame = state.field(frameField);
          this.#mirror.follow(state, transactions.every(isTyping));
          this.autosave.schedule(state.doc.length > SHORT_TEXT);
        }),
      ],
    });
  }

  get draft(): Draft {
    return this.#mirror.current;
  }

  /** For the form's own controls. These changes are not undo steps of the text. */
  updateFrame(change: Partial<Frame>): void {
    this.view.dispatch({
      effects: frameEffects(this.frame, { ...this.frame, ...change }),
      annotations: Transaction.addToHistory.of(false),
    });
  }

  setHeader(name: string, value: string): void {
    this.updateFrame({ headers: setHeader(this.frame.headers, name, value) });
  }

  /** Until it is changed, the draft holds nothing of the user's, and need not be kept. */
  markUntouched(): void {
    this.#untouched = this.draft;
  }

  get isUntouched(): boolean {
    return this.#untouched === this.draft;
  }

  close(): void {
    this.isOpen = false;
    this.autosave.stop();
    this.view.destroy();
  }

  /** How the message, or a part of it, is to be encrypted. */
  readonly encryptionMethod = $derived.by(
    () => securityRequests(this.draft.body).find(({ mode }) => mode !== 'sign')?.method,
  );

  /** The editor that is on the screen. */
  get activeView(): EditorView {
    return this.source?.view ?? this.view;
  }

  editState(): EditState {
    const elsewhere =
      this.source?.view.state.selection.main ??
      (this.field && selectionInField(this.frame.headers, this.field));
    if (elsewhere)
      return { draft: this.draft, selection: { anchor: elsewhere.anchor, head: elsewhere.head } };
    const start = bodyOffset(this.frame) + this.frame.secure.length;
    const { anchor, head } = this.view.state.selection.main;
    return { draft: this.draft, selection: { anchor: start + anchor, head: start + head } };
  }

  /** Makes the change as one undo step. */
  apply(change: Change): void {
    this.replace(change);
    this.source?.follow(change.selection);
  }

  /** As `apply`, for a change that the source view already shows. */
  replace({ draft, selection }: Change): void {
    const { frame, text } = splitDraft(draft);
    const start = bodyOffset(frame) + frame.secure.length;
    const inText = (offset: number): number => Math.min(Math.max(offset - start, 0), text.length);
    this.view.dispatch({
      changes: textChange(this.view.state.doc.toString(), text),
      effects: frameEffects(this.frame, frame),
      selection:
        selection && selection.head >= start
          ? EditorSelection.single(inText(selection.anchor), inText(selection.head))
          : undefined,
      annotations: isolateHistory.of('full'),
    });
  }

  /** Notes work that is about to change the draft, such as reading a file to attach. */
  track<Result>(work: Promise<Result>): Promise<Result> {
    this.#pending = Promise.allSettled([this.#pending, work]);
    return work;
  }

  /** Resolves when tracked work is done and the draft is stored. */
  async settle(): Promise<void> {
    await this.#pending;
    await this.autosave.flush();
  }

  /** The content of each of the draft's files, by id. */
  async fileContents(): Promise<Map<string, Blob>> {
    const contents = new Map<string, Blob>();
    for (const { id } of this.draft.files) {
      const content = await this.fileContent(id);
      if (content) contents.set(id, content);
    }
    return contents;
  }

  async fileContent(fileId: string): Promise<Blob | undefined> {
    return this.autosave.unsavedFile(fileId) ?? loadFile(this.id, fileId);
  }
}
