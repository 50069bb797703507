import type { Command } from '../commands/command';
import { pickFiles } from '../ui/ask-for';

export const TAG_COMMANDS: readonly Command[] = [
  {
    name: 'insert-file-part',
    title: 'Insert a file as a part…',
    group: 'Insert',
    keys: { emacs: 'C-c RET f' },
    async run(session) {
      const files = await pickFiles({ multiple: true });
      await (await import('./edit-tag')).insertFiles(session, files);
    },
  },
  {
    name: 'part-options',
    title: 'Options of this part…',
    group: 'Insert',
    keys: { emacs: 'C-c RET o' },
    run: async ({ activeView: view }) =>
      (await import('./edit-tag')).editTagAt(view, view.state.selection.main.head),
  },
];
