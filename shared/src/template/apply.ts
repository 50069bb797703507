import type { EditState } from '../commands/command';
import { stateAt } from '../commands/edit-state';
import type { Draft } from '../draft/draft';
import { uniqueFileName } from '../draft/files';
import { bodyOffset } from '../draft/text-form';
import { MailError } from '../mail-error';
import { attachmentTag, joinBody, securityOf, splitBody } from '../mml/frame';
import { keptConfidential, withEncryption } from '../respond/confidential';
import { expandNode, type Expansion } from './expand';
import { withHeaderGapsFilled } from './fill-gaps';
import { fillingsOf, withFillings } from './fillings';
import { Layout } from './layout';
import { parseTemplate, templateFaults } from './parse';
import type { TemplateContext } from './context';

export type { LibraryFile, TemplateContext } from './context';

/** A template can add to the protection that a draft has, and never takes any away. */
function withSecureLine(draft: Draft, secure: string): Draft {
  const [had, asked] = [securityOf(draft.body), securityOf(secure)];
  const secured =
    secure === '' ? draft : { ...draft, body: joinBody({ ...splitBody(draft.body), secure }) };
  return had && asked && had.mode !== asked.mode
    ? withEncryption(secured, asked.method, true)
    : secured;
}

function withFiles(draft: Draft, { files: wanted, context }: Expansion): Draft {
  const files = [...draft.files];
  let { body } = draft;
  for (const file of wanted) {
    // A forward has its original already, and a template may be applied twice.
    const isAttached = files.some(
      (held) =>
        held.name === file.name &&
        held.size === file.bytes.length &&
        body.includes(attachmentTag(held)),
    );
    if (isAttached) continue;
    const attached = context.attach({ ...file, name: uniqueFileName(file.name, files) });
    files.push(attached);
    body += attachmentTag(attached);
  }
  return { ...draft, body, files };
}

/**
 * Inserts the template at the caret, sets its headers and attaches its files. It refuses by throwing
 * a MailError whose range is in the template; the code is `cancelled` if the user gave no answer.
 */
export async function applyTemplate(
  source: string,
  state: EditState,
  context: TemplateContext,
): Promise<EditState> {
  const clean = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const [fault] = templateFaults(clean);
  if (fault) throw new MailError('template-syntax', fault.message, fault.range);
  if (clean === '') return state;

  const { secure } = splitBody(clean);
  const run: Expansion = {
    context,
    answers: new Map(),
    files: [],
    draft: withSecureLine(state.draft, secure),
    usesOriginal: false,
    characters: 0,
    actions: 0,
  };
  const layout = new Layout(state, context.settings);
  for (const node of parseTemplate(clean.slice(secure.length)).nodes) {
    try {
      layout.add(node, await expandNode(node, run));
    } catch (error) {
      if (!(error instanceof MailError)) throw error;
      const { from, to } = node.range;
      throw new MailError(error.code, error.message, {
        from: from + secure.length,
        to: to + secure.length,
      });
    }
  }

  const { followsHeaders = false } = context;
  const filled = withHeaderGapsFilled(run.draft, followsHeaders);
  const { text, head, fillings } = layout.finish(filled);
  const headed = followsHeaders
    ? withFillings(filled, [...fillingsOf(filled), ...fillings])
    : filled;
  const written = withFiles(
    { ...headed, body: joinBody({ ...splitBody(headed.body), text }) },
    run,
  );
  const { original } = context;
  const draft = original && run.usesOriginal ? keptConfidential(written, original) : written;
  const caret = bodyOffset(draft) + splitBody(draft.body).secure.length + head;
  return stateAt(draft, caret);
}
