import { estimateSize } from '@sealwax/shared/build/estimate-size';
import { partSize } from '@sealwax/shared/build/partial-size';
import type { Finding } from '@sealwax/shared/checks/finding';
import { checkDraft } from '@sealwax/shared/checks/run-checks';
import type { Draft } from '@sealwax/shared/draft/draft';
import { formatSize } from '@sealwax/shared/protocol/limits';
import { asksEncryption } from '@sealwax/shared/security/requests';
import { relayStatus } from '../relay/status.svelte';
import { settings } from '../settings/settings.svelte';

export function sizeFault(size: number): string | undefined {
  const limit = relayStatus()?.sizeLimit;
  if (limit === undefined || size <= limit) return undefined;
  return `Encoded for mail, this message is about ${formatSize(size)}, and the server takes at most ${formatSize(limit)}. Remove or shrink an attachment.`;
}

export async function findingsOf(draft: Draft): Promise<Finding[]> {
  const findings = await checkDraft(draft, {
    settings: settings(),
    server: relayStatus()?.supports ?? null,
  });
  if (asksEncryption(draft.body)) {
    findings.push(...(await (await import('./key-findings')).keyFindings(draft)));
  }
  const message = sizeFault(Math.min(estimateSize(draft), partSize(draft, settings())));
  return message
    ? [...findings, { check: 'size', severity: 'error', message, place: { kind: 'message' } }]
    : findings;
}
