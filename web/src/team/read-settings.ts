import { SECTIONS } from '@sealwax/shared/settings/schema';
import { settingFault } from '@sealwax/shared/settings/setting';
import type { SettingValues, TeamSettings } from './held';
import { isObject, knownKey, objectOf, type Report, type SourceFile } from './source-file';

const SETTINGS = new Map(SECTIONS.flatMap(({ settings }) => Object.entries(settings)));

function readValues(group: string, values: unknown, report: Report): SettingValues {
  const read: Record<string, unknown> = {};
  if (!isObject(values)) report(`“${group}” must be an object of settings and their values.`);
  for (const [written, value] of Object.entries(isObject(values) ? values : {})) {
    const name = knownKey(written, [...SETTINGS.keys()]) ?? written;
    const setting = SETTINGS.get(name);
    const fault = setting ? settingFault(setting, value) : 'There is no such setting.';
    if (!fault) read[name] = value;
    else if (setting?.kind === 'switch') report(`“${written}”: Write true or false.`);
    else if (setting?.kind === 'list') report(`“${written}”: Write a list, such as ["a", "b"].`);
    else report(`“${written}”: ${fault}`);
  }
  return read;
}

export function readSettings(file: SourceFile, report: Report): TeamSettings {
  const { defaults, locked } = objectOf(file, ['defaults', 'locked'], report);
  return {
    defaults: readValues('defaults', defaults ?? {}, report),
    locked: readValues('locked', locked ?? {}, report),
  };
}
