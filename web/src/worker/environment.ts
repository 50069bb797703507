import type { Environment } from '@sealwax/shared/environment';

export const environment: Environment = {
  now: () => new Date(),
  randomBytes: (length) => crypto.getRandomValues(new Uint8Array(length)),
};
