import { resolveSettings, type Settings } from '@sealwax/shared/settings/schema';
import { loadPreference, savePreference } from '../storage/preferences';
import { teamPart, type TeamSettings } from '../team/held';

const otherTabs = new BroadcastChannel('sealwax-settings');
let changed = $state.raw<Readonly<Record<string, unknown>>>({});
let team = $state.raw<TeamSettings>();
const resolved = $derived.by(() => {
  const chosen = Object.entries(changed).filter(([, value]) => value !== undefined);
  return resolveSettings({ ...team?.defaults, ...Object.fromEntries(chosen), ...team?.locked });
});

export function settings(): Settings {
  return resolved;
}

export function isLocked(name: string): boolean {
  return team?.locked[name] !== undefined;
}

export function teamDefault(name: string): unknown {
  return team?.defaults[name];
}

export async function loadSettings(): Promise<void> {
  [changed = {}, team] = await Promise.all([loadPreference('settings'), teamPart('settings')]);
}

/** In every tab. */
export async function reloadTeamSettings(): Promise<void> {
  team = await teamPart('settings');
  otherTabs.postMessage(null);
}

/** Undefined puts the default back. */
export async function changeSetting(name: string, value: unknown): Promise<void> {
  if (isLocked(name)) throw new Error('Your team has locked this setting.');
  changed = { ...changed, [name]: value };
  // Read again, since another tab may have changed other settings.
  await savePreference('settings', { ...(await loadPreference('settings')), [name]: value });
  otherTabs.postMessage(null);
}

export function followOtherTabs(): void {
  otherTabs.onmessage = loadSettings;
}
