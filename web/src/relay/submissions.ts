import { writeDeliveryOptions } from '@sealwax/shared/protocol/delivery-options';
import { envelopeHeaders } from '@sealwax/shared/protocol/envelope-headers';
import type { SubmissionResult } from '@sealwax/shared/protocol/submission';
import type { Delivery } from '../outbox/outgoing-message';

const OUTCOMES: readonly unknown[] = ['accepted', 'deferred', 'refused', 'unknown'];
const IN_FLIGHT = 409;
const POLL_MILLISECONDS = 1000;
const MOST_POLLS = 10;
const LONGEST_POST_MILLISECONDS = 3_600_000;
const LONGEST_LOOK_UP_MILLISECONDS = 20_000;

/** A proxy can make any status, so only a result in the relay's own form counts as an answer. */
function asResult(
  status: number,
  body: unknown,
  retryAfter?: string | null,
): SubmissionResult | undefined {
  const result = body as SubmissionResult | null;
  if (status === IN_FLIGHT || !result || !OUTCOMES.includes(result.outcome)) return undefined;
  const retryAfterSeconds = Number(retryAfter);
  return retryAfterSeconds > 0 ? { ...result, retryAfterSeconds } : result;
}

export interface Upload {
  readonly signal: AbortSignal;
  onProgress(fraction: number): void;
}

function requestHeaders(delivery: Delivery, server: string): [string, string][] {
  return [
    ['Content-Type', 'message/rfc822'],
    ['Idempotency-Key', delivery.key],
    ['Sealwax-Server', server],
    ...envelopeHeaders(delivery),
    ...writeDeliveryOptions(delivery.options ?? {}).flatMap(([name, value]): [string, string][] =>
      value ? [[`Sealwax-${name}`, value]] : [],
    ),
  ];
}

/** `fetch` cannot report an upload's progress, and a service worker has nothing else. */
function postWithProgress(
  headers: [string, string][],
  body: Blob,
  upload: Upload,
): Promise<SubmissionResult | undefined> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', 'api/submissions');
    request.responseType = 'json';
    request.timeout = LONGEST_POST_MILLISECONDS;
    for (const [name, value] of headers) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => upload.onProgress(loaded / total);
    request.onloadend = () =>
      resolve(asResult(request.status, request.response, request.getResponseHeader('Retry-After')));
    upload.signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}

/** Undefined if no answer came. */
export async function postSubmission(
  delivery: Delivery,
  server: string,
  upload?: Upload,
): Promise<SubmissionResult | undefined> {
  const [headers, body] = [requestHeaders(delivery, server), delivery.content];
  if (upload) return postWithProgress(headers, body, upload);
  const response = await fetch('api/submissions', { method: 'POST', headers, body }).catch(
    () => undefined,
  );
  return (
    response &&
    asResult(
      response.status,
      await response.json().catch(() => null),
      response.headers.get('Retry-After'),
    )
  );
}

/** What the relay recorded for a key: `none` if it never committed it, undefined if it cannot say. */
export type Answer = SubmissionResult | 'none' | undefined;

export async function lookUpSubmission(key: string): Promise<Answer> {
  for (let polls = 0; polls < MOST_POLLS; polls += 1) {
    const response = await fetch(`api/submissions/${key}`, {
      signal: AbortSignal.timeout(LONGEST_LOOK_UP_MILLISECONDS),
    }).catch(() => undefined);
    if (!response) return undefined;
    if (response.status !== IN_FLIGHT) {
      const result = asResult(response.status, await response.json().catch(() => null));
      // A refusal to answer, such as an expired sign-in, says nothing about the message.
      if ([401, 403, 429].includes(response.status)) return undefined;
      return response.status === 404 && result ? 'none' : result;
    }
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
  }
  return undefined;
}
