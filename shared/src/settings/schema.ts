import { addresses } from './sections/addresses';
import { checks } from './sections/checks';
import { formats } from './sections/formats';
import { forwarding } from './sections/forwarding';
import { general } from './sections/general';
import { headers } from './sections/headers';
import { keyLookup } from './sections/key-lookup';
import { keyboard } from './sections/keyboard';
import { news } from './sections/news';
import { lists } from './sections/lists';
import { outbox } from './sections/outbox';
import { quoting } from './sections/quoting';
import { replying } from './sections/replying';
import { security } from './sections/security';
import { sending } from './sections/sending';
import { templates } from './sections/templates';
import { settingFault, type SettingsSection } from './setting';
import { editing } from './sections/editing';

/** In the order of the settings page and the docs' table. */
const sections = [
  general,
  keyboard,
  formats,
  sending,
  outbox,
  replying,
  quoting,
  templates,
  forwarding,
  security,
  keyLookup,
  checks,
  editing,
  addresses,
  lists,
  headers,
  news,
] as const;

type Intersection<Union> = (Union extends unknown ? (member: Union) => void : never) extends (
  all: infer All,
) => void
  ? All
  : never;
type Schema = Intersection<(typeof sections)[number]['settings']>;

export type SettingName = keyof Schema;
export type Settings = { readonly [Name in SettingName]: Schema[Name]['default'] };

export const SECTIONS: readonly SettingsSection[] = sections;

/** Defaults, overlaid with each stored value that fits its setting. */
export function resolveSettings(stored: Readonly<Record<string, unknown>> = {}): Settings {
  const entries = SECTIONS.flatMap((section) => Object.entries(section.settings)).map(
    ([name, setting]) => [
      name,
      settingFault(setting, stored[name]) ? setting.default : stored[name],
    ],
  );
  return Object.fromEntries(entries) as Settings;
}

export const DEFAULT_SETTINGS: Settings = resolveSettings();
