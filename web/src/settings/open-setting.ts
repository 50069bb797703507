import type { SettingName } from '@sealwax/shared/settings/schema';
import { goTo } from '../shell/router.svelte';

let wanted: SettingName | undefined;

/** Shows the settings page with the keyboard on one setting. */
export function openSetting(name: SettingName): void {
  wanted = name;
  goTo('settings');
}

/** For the settings page, once it is drawn. */
export function revealWantedSetting(): void {
  const control = wanted && document.getElementsByName(wanted)[0];
  wanted = undefined;
  control?.closest('details')?.setAttribute('open', '');
  control?.scrollIntoView({ block: 'center' });
  control?.focus();
}
