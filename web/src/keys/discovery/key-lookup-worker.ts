// The relay knows this file by its name, and lets it alone connect to other hosts. It is handed
// nothing but an address to fetch, and must import nothing that reads storage or keys.
import type { LookupRequest } from '@sealwax/shared/security/discovery/exchange';
import { fetchAnswer } from './fetch-answer';

addEventListener('message', ({ data }: MessageEvent<LookupRequest>) => {
  void fetchAnswer(data).then((response) => postMessage(response));
});
