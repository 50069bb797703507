import type { StandardKind, Template } from '@sealwax/shared/template/template';
import { announceChange } from '../storage/changes.svelte';
import { database } from '../storage/database';
import { TEAM_ID, teamPart } from '../team/held';

function standardId(kind: StandardKind): string {
  return `standard:${kind}`;
}

/** A browser that stores nothing has no templates, and can still write mail. */
async function storedTemplates(): Promise<Template[]> {
  const own = database()
    .then((opened) => opened.getAll('templates'))
    .catch(() => []);
  return (await Promise.all([own, teamPart('templates')])).flatMap((each) => each ?? []);
}

/** The named ones, the team's too, by name. */
export async function listTemplates(): Promise<Template[]> {
  return (await storedTemplates())
    .filter(({ standardFor }) => standardFor === undefined)
    .sort((a, b) => a.name.localeCompare(b.name, undefined, { numeric: true }));
}

export async function findTemplate(id: string): Promise<Template | undefined> {
  return (await storedTemplates()).find((template) => template.id === id);
}

export function teamStandardTemplate(kind: StandardKind): Promise<Template | undefined> {
  return findTemplate(TEAM_ID + standardId(kind));
}

/** The user's, or else the team's. Undefined if neither has one. */
export async function standardTemplate(kind: StandardKind): Promise<Template | undefined> {
  return (await findTemplate(standardId(kind))) ?? teamStandardTemplate(kind);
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
