import type { Extension } from '@codemirror/state';
import { APP_COMMANDS } from '../commands/app-commands';
import type { Session } from '../compose/session.svelte';
import { settings } from '../settings/settings.svelte';
import { afterFirstFrame } from '../shell/first-frame';
import { runShortcut } from './shortcuts';

export interface Keymap {
  readonly extension: Extension;
  /** Sees each key on the sheet before anything else does. True if it took the key. */
  onKey?(event: KeyboardEvent): boolean;
}

async function loadKeymap(name: string, session: Session): Promise<Keymap> {
  if (name === 'emacs') return (await import('./emacs')).emacsKeymap(session);
  if (name === 'vim') return (await import('./vim')).vimKeymap(session);
  return { extension: [] };
}

/** For a component: keeps the user's keymap in the editor, and gives the sheet's key handler. */
export function useKeymap(getSession: () => Session): (event: KeyboardEvent) => void {
  let commands = APP_COMMANDS;
  let keymap: Keymap | undefined;
  const name = $derived(settings().keymap);
  void afterFirstFrame(() => import('../commands/registry')).then(
    ({ COMMANDS }) => (commands = COMMANDS),
  );

  $effect(() => {
    const [session, wanted] = [getSession(), name];
    void loadKeymap(wanted, session).then((loaded) => {
      if (wanted !== settings().keymap) return;
      // Setting up the editor again is slow, and the standard keys add nothing to it.
      if (keymap || wanted !== 'standard') session.addons.set('keymap', loaded.extension);
      keymap = loaded;
    });
  });

  return (event) => {
    if (event.isComposing || document.querySelector('dialog[open]')) return;
    if (!keymap?.onKey?.(event) && !runShortcut(event, commands, getSession())) return;
    event.preventDefault();
    event.stopPropagation();
  };
}
