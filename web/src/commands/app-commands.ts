import type { CommandInfo } from '@sealwax/shared/commands/command';
import { flipSwitch } from '../compose/security-switches';
import type { Session } from '../compose/session.svelte';

/** A command as the app runs it. Each loads its code on first use. */
export interface Command extends CommandInfo {
  when?(session: Session): boolean;
  run(session: Session): unknown;
}

/** The commands that do more than change the draft. */
export const APP_COMMANDS: readonly Command[] = [
  {
    name: 'send',
    title: 'Send',
    group: 'Message',
    keys: { standard: 'Mod-Enter' },
    run: async (session) => (await import('../compose/send')).send(session),
  },
  {
    name: 'attach',
    title: 'Attach',
    group: 'Message',
    run: () => document.getElementById('attach-files')?.click(),
  },
  {
    name: 'sign',
    title: 'Sign',
    group: 'Message',
    run: (session) => flipSwitch(session, 'sign'),
  },
  {
    name: 'encrypt',
    title: 'Encrypt',
    group: 'Message',
    run: (session) => flipSwitch(session, 'encrypt'),
  },
  {
    name: 'attach-my-key',
    title: 'Attach my public key',
    group: 'Message',
    run: async (session) => (await import('../keys/attach-my-key')).attachMyKey(session),
  },
  {
    name: 'preview',
    title: 'Preview',
    group: 'Message',
    run: async (session) => (await import('../preview/preview')).preview(session),
  },
  {
    name: 'add-header',
    title: 'Add a header…',
    group: 'Headers',
    run: async (session) => (await import('../compose/add-header')).addHeader(session),
  },
  {
    name: 'new-article',
    title: 'New news article',
    group: 'Draft',
    run: async () => (await import('../compose/new-article')).startArticle(),
  },
  {
    name: 'save-as-file',
    title: 'Save as .eml',
    group: 'Draft',
    run: async (session) => (await import('../preview/preview')).saveAsFile(session),
  },
  {
    name: 'discard',
    title: 'Discard draft',
    group: 'Draft',
    run: async (session) => (await import('../drafts/discard')).discardDraft(session.id),
  },
];
