import { mergeContacts } from '@sealwax/shared/contacts/contact';
import { admitKey, rivalsOf } from '@sealwax/shared/security/admit-key';
import type { StoreNames } from 'idb';
import { isHeld } from '../outbox/delivery-state';
import type { OutgoingMessage } from '../outbox/outgoing-message';
import type { Schema } from '../storage/database';

export type Store = StoreNames<Schema>;
type Rows<Name extends Store> = [key: Schema[Name]['key'], value: Schema[Name]['value']][];
export type Contents = { [Name in Store]: Rows<Name> };

/** The rows to write, given what this device has and what the backup has. */
type Rule<Name extends Store> = (here: Contents, backup: Contents) => Rows<Name>;

function missing<Row extends [unknown, unknown]>(
  here: readonly [unknown, unknown][],
  rows: Row[],
): Row[] {
  const known = new Set(here.map(([key]) => JSON.stringify(key)));
  return rows.filter(([key]) => !known.has(JSON.stringify(key)));
}

function values<Value>(rows: [unknown, Value][]): Value[] {
  return rows.map(([, value]) => value);
}

/** The device that made the backup may have sent it since, so only the user can send it here. */
function inDoubt(message: OutgoingMessage): OutgoingMessage {
  const deliveries = message.deliveries.map((delivery) =>
    delivery.state === 'accepted'
      ? delivery
      : { ...delivery, state: 'unknown' as const, result: undefined },
  );
  const scheduledFor = isHeld(message) ? message.due : message.restored?.scheduledFor;
  return {
    ...message,
    deliveries,
    due: undefined,
    restored: { ...message.restored, scheduledFor },
  };
}

/** A message has one id in every folder. Of two versions of a draft, one becomes a copy. */
function mergeDrafts(here: Contents, backup: Contents): Pick<Contents, 'drafts' | 'files'> {
  const local = new Map(here.drafts);
  const taken = new Set([...here.drafts, ...here.outbox, ...here.sent].map(([id]) => id));
  const drafts: Rows<'drafts'> = [];
  const arriving = new Map(backup.outbox.filter(([id]) => !taken.has(id)).map(([id]) => [id, id]));
  const displaced = new Map<string, string>();
  for (const [id, theirs] of backup.drafts) {
    const ours = local.get(id);
    const copyId = `${id}-${theirs.savedAt}`;
    if (taken.has(copyId) || (ours ? ours.savedAt === theirs.savedAt : taken.has(id))) continue;
    // A draft in progress keeps its id, since the tab that shows it would write over the other.
    const target = ours && (ours.inProgress || ours.savedAt > theirs.savedAt) ? copyId : id;
    if (ours && target === id) {
      const older = `${id}-${ours.savedAt}`;
      drafts.push([older, { ...ours, id: older }]);
      displaced.set(id, older);
    }
    drafts.push([target, { ...theirs, id: target, inProgress: false }]);
    arriving.set(id, target);
  }
  const moved = (files: Rows<'files'>, targets: Map<string, string>): Rows<'files'> =>
    files.flatMap(([[id, fileId], content]): Rows<'files'> => {
      const target = targets.get(id);
      return target === undefined ? [] : [[[target, fileId], content]];
    });
  return { drafts, files: [...moved(here.files, displaced), ...moved(backup.files, arriving)] };
}

export const MERGE_RULES: { [Name in Store]: Rule<Name> } = {
  drafts: (here, backup) => mergeDrafts(here, backup).drafts,
  files: (here, backup) => mergeDrafts(here, backup).files,
  outbox: (here, backup) =>
    missing([...here.drafts, ...here.outbox, ...here.sent], backup.outbox).map(([id, message]) => [
      id,
      inDoubt(message),
    ]),
  sent: (here, backup) => missing(here.sent, backup.sent),
  rules: (here, backup) => missing(here.rules, backup.rules),
  scripts: (here, backup) =>
    missing(here.scripts, backup.scripts).map(([id, script]) => [
      id,
      { ...script, enabled: false },
    ]),
  contacts: (here, backup) =>
    mergeContacts(values(here.contacts), values(backup.contacts)).map((each) => [each.id, each]),
  keys(here, backup) {
    const known = values(here.keys);
    const twins = new Map(here.keys);
    return backup.keys.map(([fingerprint, key]) => {
      const twin = twins.get(fingerprint);
      if (!twin && rivalsOf(known, key).length === 0) return [fingerprint, key];
      // An old backup must not bring an old passphrase back.
      const kept = twin?.publicArmor === key.publicArmor ? twin.secretArmor : undefined;
      return [fingerprint, admitKey(known, { ...key, secretArmor: kept ?? key.secretArmor })];
    });
  },
  identities(here, backup) {
    const label = ({ name, address }: Schema['identities']['value']): string =>
      `${name} <${address.toLowerCase()}>`;
    const known = new Set(values(here.identities).map(label));
    return missing(here.identities, backup.identities).filter(
      ([, each]) => !known.has(label(each)),
    );
  },
  templates: (here, backup) => missing(here.templates, backup.templates),
  library: (here, backup) => missing(here.library, backup.library),
  preferences(here, backup) {
    const settingsOf = (contents: Contents): object | undefined =>
      new Map(contents.preferences).get('settings') as object | undefined;
    const settings = { ...settingsOf(backup), ...settingsOf(here) };
    return [...missing(here.preferences, backup.preferences), ['settings', settings]];
  },
};
