import type { SenderGrant } from '@sealwax/shared/protocol/sender-grant';
import type { Outcome, RecipientResult } from '@sealwax/shared/protocol/submission';
import { checkSenders } from '../policy/check-senders';
import { SmtpFailure } from '../smtp/failure';
import type { Sender } from '../smtp/link';
import { SmtpSession } from '../smtp/session';
import type { Reply } from '../smtp/transcript';
import type { Upstream } from '../smtp/upstream';
import { answerOfError, MAY_HAVE_BEEN_SENT, plainAnswer, STATUS_OF, type Answer } from './answer';
import { CheckedMessage } from './checked-message';
import type { SubmissionRequest } from './request';

export interface Delivery {
  readonly request: SubmissionRequest;
  readonly upload: AsyncIterator<Buffer>;
  readonly upstream: Upstream;
  readonly user: Sender;
  /** Null if the user may send as anyone. */
  readonly grant: SenderGrant | null;
  readonly sizeLimit: number;
  /** Durably records the answer that stands after a crash. The final dot waits for it. */
  readonly beforeDot: (ifInterrupted: Answer) => Promise<void>;
}

const NAMED_REFUSALS = 5;
const LONGEST_NAME = 64;
const NO_NOTIFICATIONS = ' (It offers no delivery notifications, so none was asked for.)';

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
  const { request, upstream, user } = delivery;
  const link = upstream.link(request.server);
  if (!link) {
    const name = JSON.stringify(request.server?.slice(0, LONGEST_NAME));
    return plainAnswer(400, 'refused', `The relay has no server named ${name}. Nothing was sent.`);
  }
  const { server } = link;
  const envelope = { ...request.envelope, from: server.envelopeFrom ?? request.envelope.from };
  let session: SmtpSession | undefined;
  const message = new CheckedMessage({ ...request, envelope }, delivery.upload, delivery.sizeLimit);
  let dotReleased = false;
  let over = false;

  const reply = (index: number): Reply | undefined => session?.transcript.replies[index];
  const senderTaken = (): boolean => Math.floor((reply(0)?.code ?? 0) / 100) === 2;
  const recipients = (): RecipientResult[] =>
    envelope.to.map((address, index) => ({
      address,
      ...((senderTaken() && reply(index + 1)) || { code: 0, text: '' }),
    }));
  const detailed = ({ status, result }: Answer): Answer => ({
    status,
    result: {
      ...result,
      recipients: recipients(),
      transcript: [...(session?.transcript.lines ?? [])],
    },
  });
  const unknown = (cause: string): Answer =>
    detailed(answerOf('unknown', `${cause} ${MAY_HAVE_BEEN_SENT}`));

  async function* content(): AsyncGenerator<Buffer> {
    yield* message.chunks();
    await delivery.beforeDot(unknown('The relay stopped before the SMTP server answered.'));
    if (over) throw new Error('The attempt ended before its final dot.');
    dotReleased = true;
    session?.transcript.client('.');
  }

  function failed(error: unknown): Answer {
    if (dotReleased && !(error instanceof SmtpFailure && error.code)) {
      return unknown('The SMTP server was given the whole message but did not confirm it.');
    }
    if (!(error instanceof SmtpFailure)) return detailed(answerOfError(error));
    const refusals = recipients().filter(({ code }) => code >= 300);
    if (refusals.length > 0) return detailed(answerOfRefusals(refusals));
    // Signing in again mends only a password, and only on the server that checks it.
    const checksSignIn = server.account === 'user' && server === upstream.server;
    const hasPassword = user.credentials !== null && 'password' in user.credentials;
    if (error.stage === 'login' && error.code >= 500 && checksSignIn && hasPassword) {
      return detailed(plainAnswer(401, 'refused', error.message, 'sign-in'));
    }
    return detailed(answerOf(error.permanent ? 'refused' : 'deferred', error.message));
  }

  try {
    const origin = await message.readHeader();
    const { grant } = delivery;
    if (grant && !grant.exemptServers.includes(server.name))
      checkSenders(grant, request.envelope.from, origin);
    session = await link.reuse(user);
    if (!session) {
      session = new SmtpSession(server);
      await link.open(session);
      await link.signIn(session, user.credentials);
    }
    const { smtpUtf8, options } = message.negotiate(session.support);
    const { key: id, size } = request;
    await session.send({ id, envelope, size, smtpUtf8, options, content: content() });
    const last = reply(envelope.to.length + 2);
    if (!dotReleased || !last?.code)
      throw new SmtpFailure('send', 0, 'The SMTP server answered out of turn.');
    const note = request.options.notify?.length && !options.notify ? NO_NOTIFICATIONS : '';
    const answer = detailed(
      answerOf(
        'accepted',
        `The SMTP server accepted the message: ${last.code} ${last.text}${note}`,
      ),
    );
    link.keep(user, session);
    return answer;
  } catch (error) {
    const answer = failed(error);
    session?.close();
    return answer;
  } finally {
    over = true;
  }
}
