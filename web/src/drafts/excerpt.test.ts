import { DEFAULT_SETTINGS } from '@sealwax/shared/settings/schema';
import { expect, test } from 'vitest';
import { excerptOf } from './excerpt';

test('an excerpt is the writer’s own words on one line', () => {
  const body = '<#secure method=pgpmime mode=sign>\n> Lunch?\nYes,\nat noon.\n-- \nAda';
  expect(excerptOf({ body }, DEFAULT_SETTINGS)).toBe('Yes, at noon.');
});
