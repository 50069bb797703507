import { formatOf } from '@sealwax/shared/draft/format';
import type { Command } from '../commands/command';
import { settings } from '../settings/settings.svelte';

export const FORMAT_COMMANDS: readonly Command[] = [
  {
    name: 'insert-image',
    title: 'Image…',
    group: 'Formatting',
    when: ({ draft }) => formatOf(draft, settings()) === 'markdown',
    run: async (session) => (await import('./inline-images')).insertImage(session),
  },
  {
    name: 'send-patches',
    title: 'Send patches from git format-patch…',
    group: 'Draft',
    run: async () => (await import('../patches/start-series')).pickPatches(),
  },
];
