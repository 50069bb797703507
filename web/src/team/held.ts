import type { Contact } from '@sealwax/shared/contacts/contact';
import type { Identity } from '@sealwax/shared/identity/identity';
import type { TeamFault } from '@sealwax/shared/protocol/team';
import type { KeyRecord } from '@sealwax/shared/security/key-record';
import type { Template } from '@sealwax/shared/template/template';
import { database } from '../storage/database';
import type { LibraryEntry } from '../templates/library';

export type SettingValues = Readonly<Record<string, unknown>>;

export interface TeamSettings {
  readonly defaults: SettingValues;
  readonly locked: SettingValues;
}

/** The team folder as it was last read. Each part is a row of the account's preferences. */
export interface TeamMaterial {
  readonly templates: readonly Template[];
  readonly library: readonly LibraryEntry[];
  readonly contacts: readonly Contact[];
  readonly keys: readonly KeyRecord[];
  readonly identities: readonly Identity[];
  /** The From line for a user who has chosen none. */
  readonly from: string | undefined;
  readonly settings: TeamSettings;
  readonly faults: readonly TeamFault[];
  readonly origin: { readonly etag: string; readonly reader: string };
}

/** Starts the id of each of the team's items. */
export const TEAM_ID = 'team:';

/** The number is the version of the stored format. */
export function teamRow(part: keyof TeamMaterial): string {
  return `${TEAM_ID}1:${part}`;
}

export function isTeams({ id }: { readonly id?: string }): boolean {
  return id?.startsWith(TEAM_ID) ?? false;
}

export function labelled(item: { readonly id?: string }, detail: string): string {
  return isTeams(item) ? `Team · ${detail}` : detail;
}

/** Undefined with no team, and in a browser that stores nothing. */
export async function teamPart<Part extends keyof TeamMaterial>(
  part: Part,
): Promise<TeamMaterial[Part] | undefined> {
  return database()
    .then((opened) => opened.get('preferences', teamRow(part)) as Promise<TeamMaterial[Part]>)
    .catch(() => undefined);
}
