import {
  STANDARD_SOURCES,
  type StandardKind,
  type Template,
} from '@sealwax/shared/template/template';
import { isTeams } from '../team/held';
import { standardTemplate, teamStandardTemplate } from './store';

const NAMES: Readonly<Record<StandardKind, string>> = {
  new: 'New message',
  reply: 'Reply',
  forward: 'Forward',
  'follow-up': 'Follow-up',
};

/** Whether it is the user's own, and not the team's or the built-in one. */
export function isEdited(template: Template): boolean {
  return template.id !== template.standardFor && !isTeams(template);
}

/** Whether the same would apply if the user had no such template. */
export async function isRedundant({ standardFor, source }: Template): Promise<boolean> {
  if (!standardFor) return false;
  const team = await teamStandardTemplate(standardFor);
  return source === (team?.source ?? STANDARD_SOURCES[standardFor]);
}

/** All four, edited or not. */
export function listStandardTemplates(): Promise<Template[]> {
  return Promise.all(
    (Object.keys(NAMES) as StandardKind[]).map(async (kind) => ({
      id: kind,
      source: STANDARD_SOURCES[kind],
      ...(await standardTemplate(kind)),
      name: NAMES[kind],
      standardFor: kind,
    })),
  );
}
