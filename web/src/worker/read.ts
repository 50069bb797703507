import type { Original } from '@sealwax/shared/read/original';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import { opener } from './keyring';

export async function read(
  content: Blob,
  records: readonly KeyRecord[],
  charset?: string,
): Promise<Original> {
  const { readMessage } = await import('@sealwax/shared/read/read-message');
  return readMessage(new Uint8Array(await content.arrayBuffer()), {
    charset,
    opener: (method) => opener(method, records),
  });
}
