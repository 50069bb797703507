import { isResend } from '@sealwax/shared/draft/kind';
import type { Command } from '../commands/command';

export const TEMPLATE_COMMANDS: readonly Command[] = [
  {
    name: 'insert-template',
    title: 'Insert a template…',
    group: 'Insert',
    when: ({ draft }) => !isResend(draft),
    run: async (session) => (await import('./choose')).chooseTemplate(session),
  },
  {
    name: 'save-as-template',
    title: 'Save as a template…',
    group: 'Draft',
    when: ({ draft }) => !isResend(draft),
    run: async (session) => (await import('./save-draft')).saveAsTemplate(session),
  },
];
