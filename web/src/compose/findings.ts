import type { EditorView } from '@codemirror/view';
import { estimateSize } from '@sealwax/shared/build/estimate-size';
import { partSize } from '@sealwax/shared/build/partial-size';
import type { Finding } from '@sealwax/shared/checks/finding';
import { collapse } from '@sealwax/shared/checks/collapse';
import { checkDraft } from '@sealwax/shared/checks/run-checks';
import type { Draft } from '@sealwax/shared/draft/draft';
import { formatSize } from '@sealwax/shared/protocol/limits';
import type { ServerStatus } from '@sealwax/shared/protocol/status';
import { asksEncryption } from '@sealwax/shared/security/requests';
import { serverOf } from '../delivery/draft-server';
import { serverFindings, withDomainFix } from '../delivery/server-findings';
import { setUnderlines } from '../editor/underlines';
import { relayStatus } from '../relay/status.svelte';
import { settings } from '../settings/settings.svelte';
import type { Session } from './session.svelte';

export function sizeFault(size: number, { sizeLimit: limit }: ServerStatus): string | undefined {
  if (size <= limit) return undefined;
  return `Encoded for mail, this message is about ${formatSize(size)}, and the server takes at most ${formatSize(limit)}. Remove or shrink an attachment.`;
}

export async function findingsOf(draft: Draft): Promise<Finding[]> {
  const server = await serverOf(draft);
  const checked = await checkDraft(draft, {
    settings: settings(),
    aliasFault: async (name) => (await import('../contacts/address-book')).aliasFault(name),
    server: server.supports,
  });
  const findings = checked.map((finding) => withDomainFix(finding, draft, server));
  findings.push(...(await serverFindings(draft, server)));
  if (asksEncryption(draft.body)) {
    findings.push(...collapse(await (await import('./key-findings')).keyFindings(draft)));
  }
  const grant = relayStatus()?.senders;
  if (grant && !grant.exemptServers.includes(server.name)) {
    findings.push(...(await (await import('./sender-findings')).senderFindings(draft, grant)));
  }
  const message = sizeFault(Math.min(estimateSize(draft), partSize(draft, settings())), server);
  return message
    ? [...findings, { check: 'size', severity: 'error', message, place: { kind: 'message' } }]
    : findings;
}

export function underlineFindings(session: Session, findings: readonly Finding[]): void {
  const ranges = findings.flatMap(({ place, alsoAt = [] }) =>
    place.kind === 'body' ? [place.range, ...alsoAt] : [],
  );
  const underline = (view: EditorView, bodyStart: number): void => {
    const shifted = ranges.map(({ from, to }) => ({ from: from + bodyStart, to: to + bodyStart }));
    view.dispatch({ effects: setUnderlines.of(shifted) });
  };
  underline(session.view, -session.frame.secure.length);
  // A header line that cannot be read keeps its own underline.
  if (!session.source || session.sourceFault) return;
  // Counted from the end, since headers may be typed in another form than they are kept in.
  const { view } = session.source;
  underline(view, view.state.doc.length - session.draft.body.length);
}
