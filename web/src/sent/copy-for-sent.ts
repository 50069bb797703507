import { isResend } from '@sealwax/shared/draft/kind';
import { LIMITS } from '@sealwax/shared/protocol/limits';
import { asksEncryption } from '@sealwax/shared/security/requests';
import type { OutgoingMessage } from '../outbox/outgoing-message';
import { settings } from '../settings/settings.svelte';
import { isSealed } from '../storage/sealed';

/** The copy to keep in Sent. Encrypted mail stays whole, since a lighter copy would be in the clear. */
export async function copyForSent(message: OutgoingMessage): Promise<OutgoingMessage> {
  const { draft } = message;
  if (settings().keepSentAttachments || isSealed(draft) || draft.files.length === 0) return message;
  if (isResend(draft) || asksEncryption(draft.body)) return message;
  const { withoutAttachments } = await import('@sealwax/shared/export/without-attachments');
  const deliveries = await Promise.all(
    message.deliveries.map(async (delivery) => {
      const head = new Uint8Array(
        await delivery.content.slice(0, LIMITS.headerBytes).arrayBuffer(),
      );
      return { ...delivery, content: new Blob([withoutAttachments(head, draft)]) };
    }),
  );
  return { ...message, deliveries, withoutAttachments: true };
}
