import { currentSession, renewBlankDraft } from '../compose/open-draft.svelte';
import { CATCHER } from '../outbox/server-choice';
import { accountOf } from '../relay/account';
import { relayStatus } from '../relay/status.svelte';
import { loadSettings } from '../settings/settings.svelte';
import { announceChange } from '../storage/changes.svelte';
import { database, NAMELESS, openDatabase, type Database } from '../storage/database';
import { tryLock } from '../storage/locks';
import { loadPreference, savePreference } from '../storage/preferences';
import { ask } from '../ui/ask';
import { showToast } from '../ui/toasts.svelte';
import { mergeContents, readContents } from './contents';
import type { Contents, Store } from './merge';

const NOUNS = new Map<Store, string>([
  ['keys', 'keys'],
  ['drafts', 'drafts'],
  ['outbox', 'unsent mail'],
  ['sent', 'sent mail'],
  ['templates', 'templates'],
  ['library', 'library files'],
  ['contacts', 'contacts'],
  ['identities', 'identities'],
  ['rules', 'rules'],
  ['scripts', 'scripts'],
]);

/** The draft on the sheet does not count, since it may have been begun a moment ago. */
async function kindsIn(opened: Database): Promise<string[]> {
  const kinds: string[] = [];
  for (const [store, noun] of NOUNS) {
    const keys = await opened.getAllKeys(store, null, 2);
    if (keys.some((key) => key !== currentSession()?.id)) kinds.push(noun);
  }
  return kinds;
}

/** Mail that waited for the catcher becomes a draft, and other mail waits for the user's word. */
function forAccount(contents: Contents): Contents {
  const drafts = [...contents.drafts];
  const outbox: Contents['outbox'] = [];
  for (const [id, message] of contents.outbox) {
    if (message.server !== CATCHER) outbox.push([id, message]);
    else drafts.push([id, { id, draft: message.draft, savedAt: message.time, inProgress: false }]);
  }
  // New messages start from the account's own address, not from one that was only tried out.
  const preferences = contents.preferences.filter(([name]) => name !== 'from');
  return { ...contents, drafts, outbox, preferences };
}

async function offerFrom(nameless: Database): Promise<void> {
  const kinds = await kindsIn(nameless);
  if (kinds.length === 0) return;
  const agreed = await ask({
    title: 'Bring your earlier work along?',
    message: `This browser holds ${new Intl.ListFormat('en-GB').format(kinds)} from before anyone signed in. Copy all of it to your account only if it is yours. Nothing will be sent.`,
    yes: 'Bring it along',
    no: 'Start empty',
  });
  if (agreed) await mergeContents(forAccount(await readContents(nameless)));
  await savePreference('carryOverAsked', true);
  if (!agreed) return;
  await loadSettings();
  announceChange();
  await renewBlankDraft();
  showToast({ message: 'Your earlier work is here.' });
}

async function isDue(): Promise<boolean> {
  if (accountOf(relayStatus()) === undefined || (await loadPreference('carryOverAsked')))
    return false;
  if ((await kindsIn(await database())).length > 0) return false;
  // Opening a database that is not there would make it.
  return (await indexedDB.databases()).some(({ name }) => name === NAMELESS);
}

/** Offers a new named user, once, what was written under the catcher or a token. */
export async function offerCarryOver(): Promise<void> {
  // Storage that is blocked is reported by the sheet.
  if (!(await isDue().catch(() => false))) return;
  const release = await tryLock('carry-over');
  if (!release) return;
  try {
    const nameless = await openDatabase(NAMELESS);
    await offerFrom(nameless).finally(() => nameless.close());
  } finally {
    release();
  }
}
