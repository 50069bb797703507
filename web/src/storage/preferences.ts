import { database } from './database';

interface Preferences {
  /** Only the settings that the user changed. */
  settings: Readonly<Record<string, unknown>>;
  /** The From line that new messages start with. */
  from: string;
  /** Set once the user has been offered what the nameless database holds. */
  carryOverAsked: true;
}

export async function loadPreference<Name extends keyof Preferences>(
  name: Name,
): Promise<Preferences[Name] | undefined> {
  return (await (await database()).get('preferences', name)) as Preferences[Name] | undefined;
}

export async function savePreference<Name extends keyof Preferences>(
  name: Name,
  value: Preferences[Name],
): Promise<void> {
  await (await database()).put('preferences', value, name);
}
