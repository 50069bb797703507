import { resolveSettings, type Settings } from '@sealwax/shared/settings/schema';
import type { Input } from './op';
import { checking } from './variables/checking';
import { headers } from './variables/headers';
import { passingOn } from './variables/passing-on';
import { quoting } from './variables/quoting';
import { replying } from './variables/replying';
import { sending } from './variables/sending';
import { editing } from './variables/editing';

const AREAS = [editing, checking, headers, passingOn, quoting, replying, sending];
const VARIABLES = new Map(AREAS.flatMap((area) => Object.entries(area)));

/** Any other name is taken for one of Sealwax's own settings, and ignored if it is not. */
export function settingsFromEmacs(variables: Input): Settings {
  const entries = Object.entries(variables).flatMap(([name, value]) =>
    Object.entries<unknown>(VARIABLES.get(name)?.(value) ?? { [name]: value }),
  );
  return resolveSettings(Object.fromEntries(entries));
}
