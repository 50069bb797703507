import { showError } from '../ui/toasts.svelte';

/** Drafts change on every key, so only what shows them listens for that. */
type Scope = 'drafts' | 'anything';

const otherTabs = new BroadcastChannel('sealwax-changes');
const revisions = $state({ drafts: 0, anything: 0 });
otherTabs.onmessage = ({ data }: MessageEvent<Scope>) => (revisions[data] += 1);

/** Tells every list, in this tab and the others, to read the database again. */
export function announceChange(scope: Scope = 'anything'): void {
  revisions[scope] += 1;
  otherTabs.postMessage(scope);
}

/** Grows with each change. An effect that reads it runs again. */
export function storageRevision(scope: Scope = 'anything'): number {
  return revisions.anything + (scope === 'drafts' ? revisions.drafts : 0);
}

/** For a component: the query's latest result, or undefined until there is one. */
export function liveQuery<Result>(
  query: () => Promise<Result>,
  scope?: Scope,
): { readonly current?: Result } {
  let current = $state.raw<Result>();
  $effect(() => {
    storageRevision(scope);
    let outdated = false;
    query().then((result) => {
      if (!outdated) current = result;
    }, showError);
    return () => (outdated = true);
  });
  return {
    get current() {
      return current;
    },
  };
}
