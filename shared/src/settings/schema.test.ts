import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS, resolveSettings, SECTIONS } from './schema';
import { settingFault } from './setting';

const settings = SECTIONS.flatMap((section) => Object.entries(section.settings));

test.each(settings)('the default of %s fits it', (_, setting) => {
  expect(settingFault(setting, setting.default)).toBeUndefined();
});

test('no two sections use the same name', () => {
  expect(Object.keys(DEFAULT_SETTINGS)).toHaveLength(settings.length);
});

test('keeps stored values that fit, and drops the rest', () => {
  const stored = { idna: 'ask', flowed: false, theme: 'toString', flowedWidth: 5, unknown: 1 };
  expect(resolveSettings(stored)).toEqual({ ...DEFAULT_SETTINGS, idna: 'ask', flowed: false });
});
