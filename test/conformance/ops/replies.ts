import { withMailFollowupTo } from '@sealwax/shared/build/mail-followup-to';
import { draftFromText, draftToText } from '@sealwax/shared/draft/text-form';
import { yankOriginal } from '@sealwax/shared/respond/cite';
import { respond, type ResponseKind } from '@sealwax/shared/respond/respond';
import { readText, type Op } from '../op';
import { addressesOf, describeResponse, readOriginal, responseContext } from '../response-context';

function replyOp(kind: ResponseKind): Op {
  return async (input, settings) => {
    const { draft } = await respond(
      kind,
      await readOriginal(input),
      responseContext(input, settings),
    );
    return describeResponse(draft);
  };
}

const mailFollowupTo: Op = (input, settings) => {
  const headers = withMailFollowupTo(draftFromText(readText(input, 'buffer')).headers, settings);
  return { mailFollowupTo: addressesOf({ headers }, 'Mail-Followup-To') };
};

const yank: Op = async (input, settings) => {
  const caret = Number(input.point);
  const state = {
    draft: draftFromText(readText(input, 'buffer')),
    selection: { anchor: caret, head: caret },
  };
  const { draft, selection } = yankOriginal(state, await readOriginal(input), settings);
  return { buffer: draftToText(draft), point: selection.head };
};

export const REPLY_OPS: readonly [string, Op][] = [
  ['reply', replyOp('reply')],
  ['wide-reply', replyOp('wide-reply')],
  ['followup', replyOp('follow-up')],
  ['mail-followup-to', mailFollowupTo],
  ['yank-original', yank],
];
