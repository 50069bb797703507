import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader } from '@sealwax/shared/draft/headers';
import { accountOf, relayStatus } from '../relay/status.svelte';
import { goTo } from '../shell/router.svelte';
import { deleteDraft, listDrafts, loadDraft, pruneFiles, saveDraft } from '../storage/drafts';
import { tryLock, type Release } from '../storage/locks';
import { newId } from '../storage/new-id';
import { loadPreference } from '../storage/preferences';
import { ask } from '../ui/ask';
import { showToast } from '../ui/toasts.svelte';
import { isBlank } from './is-blank';
import { Session } from './session.svelte';

/** A page that is reloading holds its lock for a moment longer. */
const RELOAD_PATIENCE_MILLISECONDS = 1000;
const TAB_DRAFT = 'sealwax-draft';

let session = $state.raw<Session>();
let releaseSession: Release | undefined;

export function currentSession(): Session | undefined {
  return session;
}

/** Only the tab that holds this lock may write the draft. */
export function lockDraft(id: string, patience?: number): Promise<Release | undefined> {
  return tryLock(`draft:${id}`, patience);
}

/** False if the draft could not be stored and the user would rather stay with it. */
async function putAway(leaving: Session): Promise<boolean> {
  await leaving.settle();
  if (leaving.autosave.state === 'failed') {
    return ask({
      title: 'This draft is not saved',
      message: 'The browser could not store it, so leaving it loses your latest changes.',
      yes: 'Leave it',
      no: 'Keep writing',
    });
  }
  const record = await loadDraft(leaving.id).catch(() => undefined);
  if (record && isBlank(record.draft)) {
    await deleteDraft(record.id);
  } else if (record) {
    await saveDraft({ ...record, inProgress: false });
    await pruneFiles(record);
  }
  return true;
}

function show(id: string, draft: Draft, release: Release | undefined): Session {
  session?.view.destroy();
  releaseSession?.();
  session = new Session(id, draft);
  releaseSession = release;
  sessionStorage.setItem(TAB_DRAFT, id);
  return session;
}

async function blankDraft(): Promise<Draft> {
  const account = accountOf(relayStatus());
  const from =
    (await loadPreference('from').catch(() => undefined)) ??
    getHeader(session?.draft.headers ?? [], 'From') ??
    (account?.includes('@') ? account : '');
  const headers = [
    { name: 'From', value: from },
    { name: 'To', value: '' },
    { name: 'Subject', value: '' },
  ];
  return { headers, body: '', files: [] };
}

/** Shows a new draft in place of the open one, which is dropped without being saved again. */
export async function replaceDraft(draft?: Draft): Promise<Session> {
  const id = newId();
  const opened = show(id, draft ?? (await blankDraft()), await lockDraft(id));
  if (draft) opened.autosave.schedule(draft);
  return opened;
}

/** Puts the open draft away and starts another. Undefined if the user stayed with the open one. */
export async function startDraft(draft?: Draft): Promise<Session | undefined> {
  if (session && !(await putAway(session))) return undefined;
  const started = await replaceDraft(draft);
  goTo('write');
  return started;
}

export async function openDraft(id: string): Promise<void> {
  if (id !== session?.id) {
    const release = await lockDraft(id);
    if (!release) return showToast({ message: 'That draft is open in another tab.' });
    const record = await loadDraft(id);
    if (!record || (session && !(await putAway(session)))) return release();
    await saveDraft({ ...record, inProgress: true });
    show(id, record.draft, release);
  }
  goTo('write');
}

/** This tab's own draft after a reload; else the latest that was left unfinished; else a new one. */
export async function resumeDraft(): Promise<void> {
  const own = sessionStorage.getItem(TAB_DRAFT);
  const records = await listDrafts().catch(() => []);
  const candidates = records.filter(({ id, inProgress }) => (own ? id === own : inProgress));
  for (const { id } of candidates) {
    const release = await lockDraft(id, own ? RELOAD_PATIENCE_MILLISECONDS : 0);
    const record = release && (await loadDraft(id));
    if (record) return void show(id, record.draft, release);
    release?.();
  }
  await replaceDraft();
}
