import type { Settings } from '@sealwax/shared/settings/schema';
import type { Variables } from './variable';

const FROM_STYLES: Readonly<Record<string, Settings['fromStyle']>> = {
  angles: 'angles',
  parens: 'parens',
};

export const sending: Variables = {
  'message-from-style': (value) => ({
    fromStyle: value
      ? (typeof value === 'string' && FROM_STYLES[value]) || 'fewestQuotes'
      : 'address',
  }),
  'message-use-idna': (value) => ({ idna: value === 'ask' ? 'ask' : value ? 'automatic' : 'off' }),
  'mml-enable-flowed': (value) => ({ flowed: Boolean(value) }),
  'fill-flowed-encode-column': (value) => ({ flowedWidth: Number(value) }),
};
