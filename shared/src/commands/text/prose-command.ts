import { bodyOffset } from '../../draft/text-form';
import { editProse, proseOf, type Prose } from '../../edit/prose';
import { MailError } from '../../mail-error';
import type { CommandContext, EditCommand, EditState } from '../command';

const NEEDS = {
  caret: {
    isMet: ({ draft, selection }: EditState): boolean => selection.head >= bodyOffset(draft),
    refusal: 'Put the caret in the text of the message first.',
  },
  selection: {
    isMet: (state: EditState): boolean => {
      const { anchor, head } = proseOf(state);
      return anchor !== head;
    },
    refusal: 'Select some text of the message first.',
  },
};

interface ProseCommand extends Omit<EditCommand, 'when' | 'run'> {
  readonly edit: (
    prose: Prose,
    context: CommandContext,
    argument: string,
    state: EditState,
  ) => Prose;
}

/** A command that can reach only the prose: no header, security line or attachment. */
export function proseCommand({ needs, edit, ...info }: ProseCommand): EditCommand {
  const need = needs && NEEDS[needs];
  return {
    ...info,
    needs,
    when: (state) => need?.isMet(state) ?? true,
    run(state, context, argument) {
      if (need && !need.isMet(state)) throw new MailError(`needs-${needs}`, need.refusal);
      return editProse(state, (prose) => edit(prose, context, argument, state));
    },
  };
}
