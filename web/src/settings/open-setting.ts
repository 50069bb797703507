import type { SettingName } from '@sealwax/shared/settings/schema';
import { tick } from 'svelte';
import { goTo } from '../shell/router.svelte';

/** Shows the settings page with the keyboard on one setting. */
export async function openSetting(name: SettingName): Promise<void> {
  // The page is loaded on demand.
  await import('./settings-page.svelte');
  goTo('settings');
  await tick();
  await new Promise(requestAnimationFrame);
  const [control] = document.getElementsByName(name);
  control?.closest('details')?.setAttribute('open', '');
  control?.scrollIntoView({ block: 'center' });
  control?.focus();
}
