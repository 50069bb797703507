import { choice, integer, toggle } from '../setting';

export const security = {
  title: 'Signing and encryption',
  settings: {
    securityMethod: choice('pgpmime', {
      title: 'Method for Sign and Encrypt',
      help: 'Inline PGP protects only plain text: no attachments, and not the subject.',
      options: { pgpmime: 'OpenPGP (PGP/MIME)', smime: 'S/MIME', pgp: 'Inline PGP' },
    }),
    autocrypt: toggle(true, {
      title: 'Send my OpenPGP key with each message',
      help: 'An Autocrypt header lets people answer encrypted. Encrypted mail also passes on the keys of To and Cc.',
    }),
    hideSubject: toggle(true, {
      title: 'Hide the subject of encrypted mail',
      help: 'From outside it reads “[...]”. A reply hides it even when this is off.',
      advanced: true,
    }),
    legacyDisplay: toggle(true, {
      title: 'Repeat a hidden subject in the text',
      help: 'For mail programs that cannot show a hidden subject. Those that can leave the line out.',
      advanced: true,
    }),
    layeredSignature: toggle(false, {
      title: 'Sign and encrypt in two layers',
      help: 'For PGP/MIME. The signature can then still be checked in a decrypted copy.',
      advanced: true,
    }),
    opaqueSignature: toggle(false, {
      title: 'Put the message inside its S/MIME signature',
      help: 'It survives servers that rewrite mail, but only programs that know S/MIME can show it.',
      advanced: true,
    }),
    smimeCipher: choice('cbc', {
      title: 'Cipher for S/MIME',
      help: 'GCM shows any change to a message, but older mail programs cannot open it.',
      options: { cbc: 'AES-256-CBC', gcm: 'AES-256-GCM' },
      advanced: true,
    }),
    unlockMinutes: integer(15, {
      title: 'Minutes that a key stays unlocked',
      help: 'After this time, or when the page is closed, the passphrase is asked for again.',
      min: 1,
      max: 1440,
    }),
  },
};
