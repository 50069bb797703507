import {
  LARGEST_ANSWER,
  LOOKUP_SECONDS,
  type LookupRequest,
  type LookupResponse,
} from '@sealwax/shared/security/discovery/exchange';

const ANONYMOUS = {
  credentials: 'omit',
  referrerPolicy: 'no-referrer',
  cache: 'no-store',
} as const;

async function readBody({ status, body }: Response): Promise<LookupResponse> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  const reader = status === 200 ? body?.getReader() : undefined;
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    size += read.value.length;
    if (size > LARGEST_ANSWER) return { kind: 'too-large' };
    chunks.push(read.value);
  }
  return { kind: 'answer', status, body: new Uint8Array(await new Blob(chunks).arrayBuffer()) };
}

export async function fetchAnswer({ url, accept }: LookupRequest): Promise<LookupResponse> {
  const signal = AbortSignal.timeout(LOOKUP_SECONDS * 1000);
  const options = { ...ANONYMOUS, signal };
  const response = await fetch(url, { ...options, headers: { accept } }).catch(() => undefined);
  try {
    if (response) return await readBody(response);
    // A missing CORS header fails just like a missing host. Only the first answers a blind request.
    await fetch(url, { ...options, method: 'HEAD', mode: 'no-cors' });
    return { kind: 'no-cors' };
  } catch {
    if (signal.aborted) return { kind: 'timeout' };
    return { kind: response ? 'cut-off' : 'unreachable' };
  }
}
