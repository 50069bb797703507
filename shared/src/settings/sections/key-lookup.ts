import { choice, text } from '../setting';

export const keyLookup = {
  title: 'Finding keys',
  settings: {
    keyserver: text('', {
      title: 'Keyserver',
      help: 'Its name or https address. It learns whose OpenPGP key you look up. Empty for none.',
    }),
    keyserverProtocol: choice('both', {
      title: 'Ask the keyserver by',
      help: 'Nearly every keyserver speaks HKP. Those that confirm addresses also speak VKS.',
      options: { both: 'VKS, then HKP', vks: 'VKS', hkp: 'HKP' },
      advanced: true,
    }),
    dnsResolver: text('', {
      title: 'DNS-over-HTTPS resolver',
      help: 'Its https address. It learns whose S/MIME certificate you look up. Empty for none.',
    }),
  },
};
