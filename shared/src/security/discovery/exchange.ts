export const LOOKUP_SECONDS = 8;
export const LARGEST_ANSWER = 1_000_000;

export interface LookupRequest {
  readonly url: string;
  readonly accept: string;
}

export type Fault = 'unreachable' | 'no-cors' | 'timeout' | 'too-large' | 'cut-off';

export type LookupResponse =
  | { readonly kind: 'answer'; readonly status: number; readonly body: Uint8Array }
  | { readonly kind: Fault };

/** The network, passed in. */
export type Fetcher = (request: LookupRequest) => Promise<LookupResponse>;
