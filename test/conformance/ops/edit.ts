import type { EditCommand } from '@sealwax/shared/commands/command';
import { draftFromText, draftToText } from '@sealwax/shared/draft/text-form';
import { readText, type Input, type Op } from '../op';
import { readOriginal, responseContext } from '../response-context';

/** The command, with its argument, that stands for an Emacs command given these `args`. */
export type Invocation = (args: Input) => readonly [command: EditCommand, argument?: string];

function editOp(invocation: Invocation): Op {
  return async (input, settings) => {
    const [command, argument = ''] = invocation((input.args ?? {}) as Input);
    const head = Number(input.point ?? 0);
    const { draft, selection } = await command.run(
      {
        draft: draftFromText(readText(input, 'buffer')),
        selection: { anchor: Number(input.mark ?? head), head },
      },
      {
        ...responseContext(input, settings),
        original: input.original === undefined ? undefined : await readOriginal(input),
      },
      argument,
    );
    return { buffer: draftToText(draft), point: selection.head };
  };
}

/** Entries for the op table, from a table whose keys are Emacs commands without `message-`. */
export function editOps(table: Readonly<Record<string, Invocation>>): [string, Op][] {
  return Object.entries(table).map(([name, invocation]) => [name, editOp(invocation)]);
}
