import {
  STANDARD_SOURCES,
  type StandardKind,
  type Template,
} from '@sealwax/shared/template/template';
import { standardTemplate } from './store';

const NAMES: Readonly<Record<StandardKind, string>> = {
  new: 'New message',
  reply: 'Reply',
  forward: 'Forward',
  'follow-up': 'Follow-up',
};

export function isEdited({ standardFor, source }: Template): boolean {
  return standardFor !== undefined && source !== STANDARD_SOURCES[standardFor];
}

/** All four, edited or not. */
export function listStandardTemplates(): Promise<Template[]> {
  return Promise.all(
    (Object.keys(NAMES) as StandardKind[]).map(
      async (kind) =>
        (await standardTemplate(kind)) ?? {
          id: kind,
          name: NAMES[kind],
          source: STANDARD_SOURCES[kind],
          standardFor: kind,
        },
    ),
  );
}
