import type { EditState } from '@sealwax/shared/commands/command';
import { MailError } from '@sealwax/shared/mail-error';
import { applyTemplate, type TemplateContext } from '@sealwax/shared/template/apply';
import type { Template } from '@sealwax/shared/template/template';
import { contextOf } from '../commands/for-session';
import type { Session } from '../compose/session.svelte';
import { runScriptCommand } from '../rules/hooks';
import { newId } from '../storage/new-id';
import { isTeams } from '../team/held';
import { askText } from '../ui/ask-for';
import { errorMessage, showError } from '../ui/toasts.svelte';
import { findEntry, readEntry } from './library';
import { pickLibraryFile } from './pick-file';

export interface Placement {
  /** Where the template goes, if not at the caret. */
  place?(state: EditState): EditState;
  /** The part of the original to quote, in place of all of it. */
  readonly selectedText?: string;
}

/** The questions of one run, whose answers a second run gets in the same order. */
class Interview {
  readonly #answers: unknown[] = [];
  #next = 0;

  restart(): void {
    this.#next = 0;
  }

  async answer<Answer>(question: () => Promise<Answer>): Promise<Answer> {
    if (this.#next === this.#answers.length) this.#answers.push(await question());
    return this.#answers[this.#next++] as Answer;
  }
}

async function insert(session: Session, template: Template, where: Placement): Promise<boolean> {
  const interview = new Interview();
  const contents = new Map<string, Blob>();
  const context: TemplateContext = {
    ...contextOf(session),
    selectedText: where.selectedText,
    followsHeaders: true,
    library: {
      find: (name) => findEntry(name, isTeams(template)).then((entry) => entry && readEntry(entry)),
      pick: (suggested) => interview.answer(() => pickLibraryFile(suggested)),
    },
    ask: (label) => interview.answer(() => askText({ title: template.name, label })),
    runCommand: runScriptCommand,
    attach({ name, type, bytes }) {
      const id = newId();
      contents.set(id, new Blob([bytes as Uint8Array<ArrayBuffer>]));
      return { id, name, type, size: bytes.length };
    },
  };

  // A result made from an older draft would drop what was typed meanwhile, so it is made again.
  while (session.isOpen && !session.sending) {
    interview.restart();
    contents.clear();
    const before = session.editState();
    const after = await applyTemplate(template.source, where.place?.(before) ?? before, context);
    if (!session.isOpen || session.draft !== before.draft) continue;
    for (const [id, content] of contents) session.autosave.addFile(id, content);
    session.apply(after);
    return true;
  }
  return false;
}

/** One undo step. False, with the draft as it was, if the template fails or the user cancels. */
export async function insertTemplate(
  session: Session,
  template: Template,
  where: Placement = {},
): Promise<boolean> {
  try {
    return await session.track(insert(session, template, where));
  } catch (error) {
    if (!(error instanceof MailError && error.code === 'cancelled'))
      showError(`The template “${template.name}” was not inserted. ${errorMessage(error)}`);
    return false;
  }
}
