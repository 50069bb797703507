import type { Original } from '@sealwax/shared/read/original';

export async function read(content: Blob, charset?: string): Promise<Original> {
  const { readMessage } = await import('@sealwax/shared/read/read-message');
  return readMessage(new Uint8Array(await content.arrayBuffer()), { charset });
}
