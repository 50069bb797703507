import { redo, undo } from '@codemirror/commands';
import type { Command } from './command';

/** The commands that do more than change the draft. Each loads its code on first use. */
export const APP_COMMANDS: readonly Command[] = [
  {
    name: 'send',
    title: 'Send',
    group: 'Message',
    keys: { standard: 'Mod-Enter', emacs: 'C-c C-c' },
    run: async (session) => (await import('../compose/send')).send(session),
  },
  {
    name: 'send-and-keep',
    title: 'Send and keep writing',
    group: 'Message',
    keys: { emacs: 'C-c C-s' },
    run: async (session) => (await import('../compose/send')).send(session, { keepOpen: true }),
  },
  {
    name: 'send-later',
    title: 'Send later…',
    group: 'Message',
    keys: { emacs: 'C-c C-j' },
    run: async (session) => (await import('../compose/send')).sendLater(session),
  },
  {
    name: 'send-queued',
    title: 'Send queued mail',
    group: 'Message',
    run: async () => (await import('../outbox/send-queued')).sendQueuedMail(),
  },
  {
    name: 'attach',
    title: 'Attach',
    group: 'Message',
    keys: { standard: 'Mod-Shift-a', emacs: 'C-c C-a' },
    run: () => document.getElementById('attach-files')?.click(),
  },
  {
    name: 'make-photos-smaller',
    title: 'Make photos smaller',
    group: 'Message',
    run: async (session) => (await import('../photos/make-smaller')).makePhotosSmaller(session),
  },
  {
    name: 'sign',
    title: 'Sign',
    group: 'Message',
    keys: { standard: 'Mod-Shift-s', emacs: 'C-c RET s' },
    run: async (session) =>
      (await import('../compose/security-switches')).flipSwitch(session, 'sign'),
  },
  {
    name: 'encrypt',
    title: 'Encrypt',
    group: 'Message',
    keys: { standard: 'Mod-Shift-e', emacs: 'C-c RET e' },
    run: async (session) =>
      (await import('../compose/security-switches')).flipSwitch(session, 'encrypt'),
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
    keys: { standard: 'Mod-Shift-Enter', emacs: 'C-c RET P' },
    run: async (session) => (await import('../preview/preview')).preview(session),
  },
  {
    name: 'rename',
    title: 'Rename draft…',
    group: 'Draft',
    keys: { emacs: 'C-c M-r' },
    run: async (session) => (await import('../drafts/rename')).renameDraft(session),
  },
  {
    name: 'postpone',
    title: 'Finish later',
    group: 'Draft',
    keys: { emacs: 'C-c C-d' },
    run: async () => (await import('../drafts/postpone')).postponeDraft(),
  },
  {
    name: 'save',
    title: 'Save draft now',
    group: 'Draft',
    keys: { standard: 'Mod-s', emacs: 'C-x C-s' },
    run: (session) => session.autosave.flush(),
  },
  { name: 'undo', title: 'Undo', group: 'Text', run: (session) => undo(session.activeView) },
  { name: 'redo', title: 'Redo', group: 'Text', run: (session) => redo(session.activeView) },
  {
    name: 'find',
    title: 'Find and replace',
    group: 'Text',
    run: async (session) =>
      (await import('@codemirror/search')).openSearchPanel(session.activeView),
  },
  {
    name: 'spelling-language',
    title: 'Spelling language…',
    group: 'Text',
    run: async (session) => (await import('../spelling/choose-language')).chooseLanguage(session),
  },
  {
    name: 'palette',
    title: 'Search commands…',
    group: 'View',
    keys: { standard: 'Mod-k', emacs: 'M-x' },
    run: async (session) => (await import('./browse')).showPalette(session),
  },
  {
    name: 'source-view',
    title: 'Switch between form and source',
    group: 'View',
    keys: { standard: 'Mod-Shift-u', emacs: 'C-c M-s' },
    when: (session) => session.sourceFault === undefined,
    run: (session) => (session.showsSource = !session.showsSource),
  },
  {
    name: 'help',
    title: 'Keyboard shortcuts',
    group: 'View',
    keys: { standard: 'F1', emacs: 'C-c ?' },
    run: async () => (await import('./browse')).showHelp(),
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
    keys: { emacs: 'C-c C-k' },
    run: async (session) => (await import('../drafts/discard')).discardDraft(session.id),
  },
];
