import { resolveSettings, type Settings } from '@sealwax/shared/settings/schema';
import { loadPreference, savePreference } from '../storage/preferences';

const otherTabs = new BroadcastChannel('sealwax-settings');
let changed = $state.raw<Readonly<Record<string, unknown>>>({});
const resolved = $derived(resolveSettings(changed));

export function settings(): Settings {
  return resolved;
}

export async function loadSettings(): Promise<void> {
  changed = (await loadPreference('settings')) ?? {};
}

/** Undefined puts the default back. */
export async function changeSetting(name: string, value: unknown): Promise<void> {
  changed = { ...changed, [name]: value };
  // Read again, since another tab may have changed other settings.
  await savePreference('settings', { ...(await loadPreference('settings')), [name]: value });
  otherTabs.postMessage(null);
}

export function followOtherTabs(): void {
  otherTabs.onmessage = loadSettings;
}
