import type { SenderGrant } from '@sealwax/shared/protocol/sender-grant';
import type { Outcome, RecipientResult } from '@sealwax/shared/protocol/submission';
import { checkSenders } from '../policy/check-senders';
import { SmtpFailure } from '../smtp/failure';
import type { Credentials } from '../smtp/server';
import { SmtpSession } from '../smtp/session';
import type { Upstream } from '../smtp/upstream';
import { answerOfError, MAY_HAVE_BEEN_SENT, plainAnswer, STATUS_OF, type Answer } from './answer';
import { CheckedMessage } from './checked-message';
import type { SubmissionRequest } from './request';

export interface Delivery {
  readonly request: SubmissionRequest;
  readonly upload: AsyncIterator<Buffer>;
  readonly upstream: Upstream;
  /** The user's own account, if that is how they signed in. */
  readonly credentials: Credentials | null;
  /** Null if the user may send as anyone. */
  readonly grant: SenderGrant | null;
  readonly sizeLimit: number;
  /** Durably records the answer that stands after a crash. The final dot waits for it. */
  readonly beforeDot: (ifInterrupted: Answer) => Promise<void>;
}

const NAMED_REFUSALS = 5;

function answerOf(outcome: Outcome, message: string): Answer {
  return plainAnswer(STATUS_OF[outcome], outcome, message);
}

function answerOfRefusals(refusals: readonly RecipientResult[]): Answer {
  const named = refusals
    .slice(0, NAMED_REFUSALS)
    .map(({ address, code, text }) => `${address} (${code} ${text})`);
  if (refusals.length > NAMED_REFUSALS) named.push(`and ${refusals.length - NAMED_REFUSALS} more`);
  return answerOf(
    refusals.some(({ code }) => code >= 500) ? 'refused' : 'deferred',
    `Nobody got the message, because the SMTP server did not take ${named.join(', ')}.`,
  );
}

/** One attempt on one connection. It never throws and never tries twice. */
export async function deliver(delivery: Delivery): Promise<Answer> {
  const { request, upstream } = delivery;
  const server = upstream.find(request.server) ?? upstream.server;
  const credentials = server.account === 'user' ? delivery.credentials : null;
  const { envelope, size } = request;
  const session = new SmtpSession(server);
  const { replies, lines } = session.transcript;
  const message = new CheckedMessage(request, delivery.upload, delivery.sizeLimit);
  let dotReleased = false;
  let over = false;

  const senderTaken = (): boolean => Math.floor((replies[0]?.code ?? 0) / 100) === 2;
  const recipients = (): RecipientResult[] =>
    envelope.to.map((address, index) => ({
      address,
      ...((senderTaken() && replies[index + 1]) || { code: 0, text: '' }),
    }));
  const detailed = ({ status, result }: Answer): Answer => ({
    status,
    result: { ...result, recipients: recipients(), transcript: [...lines] },
  });
  const unknown = (cause: string): Answer =>
    detailed(answerOf('unknown', `${cause} ${MAY_HAVE_BEEN_SENT}`));

  async function* content(): AsyncGenerator<Buffer> {
    yield* message.chunks();
    await delivery.beforeDot(unknown('The relay stopped before the SMTP server answered.'));
    if (over) throw new Error('The attempt ended before its final dot.');
    dotReleased = true;
    session.transcript.client('.');
  }

  function failed(error: unknown): Answer {
    if (dotReleased && !(error instanceof SmtpFailure && error.code)) {
      return unknown('The SMTP server was given the whole message but did not confirm it.');
    }
    if (!(error instanceof SmtpFailure)) return detailed(answerOfError(error));
    const refusals = recipients().filter(({ code }) => code >= 300);
    if (refusals.length > 0) return detailed(answerOfRefusals(refusals));
    if (error.stage === 'login' && error.code >= 500 && credentials) {
      return detailed(plainAnswer(401, 'refused', error.message, 'sign-in'));
    }
    return detailed(answerOf(error.permanent ? 'refused' : 'deferred', error.message));
  }

  try {
    const origin = await message.readHeader();
    const { grant } = delivery;
    if (grant && !grant.exemptServers.includes(server.name))
      checkSenders(grant, envelope.from, origin);
    const { smtpUtf8 } = message.negotiate(await session.open(credentials ?? server.credentials));
    await session.send({ envelope, size, smtpUtf8, content: content() });
    const reply = replies[envelope.to.length + 2];
    if (!dotReleased || !reply?.code)
      throw new SmtpFailure('send', 0, 'The SMTP server answered out of turn.');
    return detailed(
      answerOf('accepted', `The SMTP server accepted the message: ${reply.code} ${reply.text}`),
    );
  } catch (error) {
    return failed(error);
  } finally {
    over = true;
    session.close();
  }
}
