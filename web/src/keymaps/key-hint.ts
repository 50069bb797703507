import type { CommandInfo } from '@sealwax/shared/commands/command';
import { settings } from '../settings/settings.svelte';
import { describeStandardKey, reachableEmacsKey } from './key-names';

export function isApple(): boolean {
  return /Mac|iPhone|iPad/.test(navigator.userAgent);
}

/** The key to show for a command under the user's keymap. */
export function keyHint({ keys }: CommandInfo): string | undefined {
  if (settings().keymap === 'emacs' && keys?.emacs) return reachableEmacsKey(keys.emacs);
  return keys?.standard && describeStandardKey(keys.standard, isApple());
}
