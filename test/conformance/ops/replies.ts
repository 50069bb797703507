import { withMailFollowupTo } from '@sealwax/shared/build/mail-followup-to';
import { draftFromText } from '@sealwax/shared/draft/text-form';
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

export const REPLY_OPS: readonly [string, Op][] = [
  ['reply', replyOp('reply')],
  ['wide-reply', replyOp('wide-reply')],
  ['followup', replyOp('follow-up')],
  ['mail-followup-to', mailFollowupTo],
];
