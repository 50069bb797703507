import type { StandardKind, Template } from '@sealwax/shared/template/template';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';

function standardId(kind: StandardKind): string {
  return `standard:${kind}`;
}

/** A browser that stores nothing has no templates, and can still write mail. */
async function storedTemplates(): Promise<Template[]> {
  return database()
    .then((opened) => opened.getAll('templates'))
    .catch(() => []);
}

/** The named ones, by name. */
export async function listTemplates(): Promise<Template[]> {
  return (await storedTemplates())
    .filter(({ standardFor }) => standardFor === undefined)
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
}

export async function findTemplate(id: string): Promise<Template | undefined> {
  return (await storedTemplates()).find((template) => template.id === id);
}

/** Undefined unless the user has edited it. */
export function standardTemplate(kind: StandardKind): Promise<Template | undefined> {
  return findTemplate(standardId(kind));
}

/** A kind of message has one standard template, whatever id it comes with. */
export async function saveTemplate(template: Template): Promise<void> {
  const id = template.standardFor ? standardId(template.standardFor) : template.id;
  await (await database()).put('templates', { ...template, id });
  announceChange();
}

export async function deleteTemplate({ id, standardFor }: Template): Promise<void> {
  await (await database()).delete('templates', standardFor ? standardId(standardFor) : id);
  announceChange();
}
