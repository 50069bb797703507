import { formatMailbox } from '@sealwax/shared/address/format';
import type { Draft } from '@sealwax/shared/draft/draft';
import { draftFromText, draftToText } from '@sealwax/shared/draft/text-form';
import type { Original } from '@sealwax/shared/read/original';
import { respond } from '@sealwax/shared/respond/respond';
import type { ResponseContext } from '@sealwax/shared/respond/response';
import { applyTemplate } from '@sealwax/shared/template/apply';
import { readText, USER, type Input, type Op } from '../op';
import { readOriginal, responseContext } from '../response-context';

async function startingDraft(
  input: Input,
  original: Original | undefined,
  context: ResponseContext,
): Promise<Draft> {
  if (input.buffer != null) return draftFromText(readText(input, 'buffer'));
  if (original) return (await respond('reply', original, context)).draft;
  const headers = [
    { name: 'From', value: formatMailbox(USER) },
    { name: 'To', value: '' },
    { name: 'Subject', value: '' },
  ];
  return { headers, body: '', files: [] };
}

/** The library is empty, and nobody is there to answer a question. */
export const template: Op = async (input, settings) => {
  const context = responseContext(input, settings);
  const original = input.original == null ? undefined : await readOriginal(input);
  const head = Number(input.point ?? 0);
  const nothing = (): Promise<undefined> => Promise.resolve(undefined);
  const { draft, selection } = await applyTemplate(
    readText(input, 'template'),
    { draft: await startingDraft(input, original, context), selection: { anchor: head, head } },
    {
      ...context,
      original,
      library: { find: nothing, pick: nothing },
      ask: nothing,
      attach: ({ name, type, bytes }) => ({ id: name, name, type, size: bytes.length }),
    },
  );
  return { buffer: draftToText(draft), point: selection.head };
};
