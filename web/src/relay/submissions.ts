import { envelopeHeaders } from '@sealwax/shared/protocol/envelope-headers';
import type { SubmissionResult } from '@sealwax/shared/protocol/submission';
import type { Delivery } from '../storage/outgoing';

const OUTCOMES: readonly unknown[] = ['accepted', 'deferred', 'refused', 'unknown'];
const IN_FLIGHT = 409;
const POLL_MILLISECONDS = 1000;
const MOST_POLLS = 60;

/** A proxy can make any status, so only a result in the relay's own form counts as an answer. */
function asResult(status: number, body: unknown): SubmissionResult | undefined {
  const result = body as SubmissionResult | null;
  return status !== IN_FLIGHT && result && OUTCOMES.includes(result.outcome) ? result : undefined;
}

export interface Upload {
  readonly signal: AbortSignal;
  onProgress(fraction: number): void;
}

/** Undefined if no answer came. `fetch` cannot report an upload's progress. */
export function postSubmission(
  delivery: Delivery,
  upload: Upload,
): Promise<SubmissionResult | undefined> {
  return new Promise((resolve) => {
    const request = new XMLHttpRequest();
    request.open('POST', 'api/submissions');
    request.responseType = 'json';
    request.setRequestHeader('Content-Type', 'message/rfc822');
    request.setRequestHeader('Idempotency-Key', delivery.key);
    for (const [name, value] of envelopeHeaders(delivery)) request.setRequestHeader(name, value);
    request.upload.onprogress = ({ loaded, total }) => upload.onProgress(loaded / total);
    request.onloadend = () => resolve(asResult(request.status, request.response));
    upload.signal.addEventListener('abort', () => request.abort());
    request.send(delivery.content);
  });
}

/** What the relay recorded for a key: `none` if it never committed it, undefined if it cannot say. */
export type Answer = SubmissionResult | 'none' | undefined;

export async function lookUpSubmission(key: string): Promise<Answer> {
  for (let polls = 0; polls < MOST_POLLS; polls += 1) {
    const response = await fetch(`api/submissions/${key}`).catch(() => undefined);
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
