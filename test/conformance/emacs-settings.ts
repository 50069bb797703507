import { resolveSettings, type Settings } from '@sealwax/shared/settings/schema';
import type { Input } from './op';

const FROM_STYLES: Readonly<Record<string, Settings['fromStyle']>> = {
  angles: 'angles',
  parens: 'parens',
};

/** Each Emacs variable as the settings with the same effect. Nil arrives as null or false. */
const VARIABLES = new Map<string, (value: unknown) => Partial<Settings>>([
  [
    'message-from-style',
    (value) => ({
      fromStyle: value
        ? (typeof value === 'string' && FROM_STYLES[value]) || 'fewestQuotes'
        : 'address',
    }),
  ],
  [
    'message-use-idna',
    (value) => ({ idna: value === 'ask' ? 'ask' : value ? 'automatic' : 'off' }),
  ],
  ['mml-enable-flowed', (value) => ({ flowed: Boolean(value) })],
  ['fill-flowed-encode-column', (value) => ({ flowedWidth: Number(value) })],
]);

/** Any other name is taken for one of Sealwax's own settings, and ignored if it is not. */
export function settingsFromEmacs(variables: Input): Settings {
  const entries = Object.entries(variables).flatMap(([name, value]) =>
    Object.entries<unknown>(VARIABLES.get(name)?.(value) ?? { [name]: value }),
  );
  return resolveSettings(Object.fromEntries(entries));
}
