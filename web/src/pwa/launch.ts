import { openFile } from '../original/intake';
import { showError } from '../ui/toasts.svelte';

const SHARE = '#share=';

interface LaunchQueue {
  setConsumer(consumer: (launch: { files: readonly FileSystemFileHandle[] }) => void): void;
}

/** Takes what the system started the app with: a file to open, or something shared. */
export function takeLaunch(): void {
  // The manifest asks for a window for each file.
  (window as { launchQueue?: LaunchQueue }).launchQueue?.setConsumer(({ files: [handle] }) => {
    handle?.getFile().then(openFile).catch(showError);
  });
  if (!location.hash.startsWith(SHARE)) return;
  const id = location.hash.slice(SHARE.length);
  history.replaceState(null, '', location.pathname);
  import('./take-share').then(({ takeShare }) => takeShare(id)).catch(showError);
}
