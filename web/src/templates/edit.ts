import type { Template } from '@sealwax/shared/template/template';
import { newId } from '../storage/new-id';
import { isTeams } from '../team/held';
import { showTeamItem } from '../team/show-item';
import { openDialog } from '../ui/dialogs.svelte';
import type { LibraryEntry } from './library';
import { findTemplate } from './store';
import TemplateDialog from './template-dialog.svelte';

/** `files` join the library if the template is saved. True if it was. */
export async function editTemplate(
  template: Template,
  files: readonly LibraryEntry[] = [],
): Promise<boolean> {
  const isNew = !(await findTemplate(template.id));
  return (await openDialog(TemplateDialog, { template, files, isNew })) ?? false;
}

/** A copy of a team's standard template takes its place for this user. */
export function copyTemplate({ name, source, standardFor }: Template): Promise<boolean> {
  return editTemplate({
    ...newTemplate(standardFor ? name : `${name} (copy)`, source),
    standardFor,
  });
}

export async function openTemplate(template: Template): Promise<void> {
  if (!isTeams(template)) await editTemplate(template);
  else if (await showTeamItem(template.name, { Text: template.source }, 'Copy to my templates'))
    await copyTemplate(template);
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
