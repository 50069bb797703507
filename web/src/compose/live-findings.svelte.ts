import type { Finding } from '@sealwax/shared/checks/finding';
import { relayStatus } from '../relay/status.svelte';
import { settings } from '../settings/settings.svelte';
import { storageRevision } from '../storage/changes.svelte';
import type { Session } from './session.svelte';

const PAUSE_MILLISECONDS = 350;

/** For a component: what the checks say of the draft, renewed at each pause in typing. */
export function liveFindings(getSession: () => Session): { readonly current: readonly Finding[] } {
  let current = $state.raw<readonly Finding[]>([]);
  let shownFor: Finding | undefined;

  $effect(() => {
    const session = getSession();
    const { draft, stoppedBy } = session;
    void [settings(), relayStatus(), storageRevision(), session.showsSource];
    const { doc } = session.view.state;
    let outdated = false;
    const timer = setTimeout(
      async () => {
        // In a long text, typing may have begun again without this effect having heard.
        if (session.view.state.doc !== doc) return;
        const { findingsOf, underlineFindings } = await import('./findings');
        const findings = await findingsOf(draft);
        if (outdated || session.view.state.doc !== doc) return;
        shownFor = stoppedBy;
        current = findings.filter((finding) => stoppedBy || !finding.atSendOnly);
        underlineFindings(session, current);
      },
      stoppedBy === shownFor ? PAUSE_MILLISECONDS : 0,
    );
    return () => {
      outdated = true;
      clearTimeout(timer);
    };
  });

  return {
    get current() {
      return current;
    },
  };
}
