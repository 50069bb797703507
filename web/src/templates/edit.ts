import type { Template } from '@sealwax/shared/template/template';
import { newId } from '../storage/new-id';
import { openDialog } from '../ui/dialogs.svelte';
import type { LibraryEntry } from './library';
import TemplateDialog from './template-dialog.svelte';

/** `files` join the library if the template is saved. True if it was. */
export async function editTemplate(
  template: Template,
  files: readonly LibraryEntry[] = [],
): Promise<boolean> {
  return (await openDialog(TemplateDialog, { template, files })) ?? false;
}

export function newTemplate(name = '', source = ''): Template {
  return { id: newId(), name, source };
}

export function exampleTemplate(): Template {
  return newTemplate(
    'Suggest a meeting',
    'Hello $(message:firstname),\n\nCould we meet on $(ask:Day and time)? $cursor\n\nBest wishes\n',
  );
}
