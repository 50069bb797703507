import { LOOKUP_SECONDS, type Fault, type LookupResponse } from './exchange';

/** `none`: the source answered, and has no key. `failed`: whether it has one is not known. */
export interface Miss {
  readonly kind: 'none' | 'failed';
  readonly reason: string;
}

export interface Files {
  readonly kind: 'files';
  readonly files: readonly Uint8Array[];
  /** For an answer from DNS: whether the resolver validated it. */
  readonly dnssec?: boolean;
}

export type Answer = Files | Miss;

const FAULTS: Readonly<Record<Fault, string>> = {
  unreachable: 'could not be reached',
  'no-cors': 'does not let web apps read its answer (it sends no CORS header)',
  timeout: `did not answer within ${LOOKUP_SECONDS} seconds`,
  'too-large': 'sent an answer that is too large for a key',
  'cut-off': 'broke off its answer',
};

export function failed(reason: string): Miss {
  return { kind: 'failed', reason };
}

export function none(reason: string): Miss {
  return { kind: 'none', reason };
}

export function failureOf(response: LookupResponse, host: string): Miss {
  const cause =
    response.kind === 'answer' ? `answered with error ${response.status}` : FAULTS[response.kind];
  return failed(`${host} ${cause}.`);
}

/** For directories and keyservers, which answer with a key file or with "not found". */
export function readKeyResponse(response: LookupResponse, { host }: URL): Answer {
  if (response.kind !== 'answer') return failureOf(response, host);
  if (response.status === 200) return { kind: 'files', files: [response.body] };
  return response.status === 404 || response.status === 410
    ? none(`${host} has none for this address.`)
    : failureOf(response, host);
}
