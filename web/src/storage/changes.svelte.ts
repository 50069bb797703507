import { showError } from '../ui/toasts.svelte';

const otherTabs = new BroadcastChannel('sealwax-changes');
let revision = $state(0);
otherTabs.onmessage = () => (revision += 1);

/** Tells every list, in this tab and the others, to read the database again. */
export function announceChange(): void {
  revision += 1;
  otherTabs.postMessage(null);
}

/** For a component: the query's latest result, or undefined until there is one. */
export function liveQuery<Result>(query: () => Promise<Result>): { readonly current?: Result } {
  let current = $state.raw<Result>();
  $effect(() => {
    const asked = revision;
    query().then((result) => {
      if (asked === revision) current = result;
    }, showError);
  });
  return {
    get current() {
      return current;
    },
  };
}
