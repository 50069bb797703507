import type { Draft } from '@sealwax/shared/draft/draft';
import { isArticle } from '@sealwax/shared/draft/kind';
import { defaultFrom } from '../identities/default-from';
import { showOriginal } from '../original/shown-original.svelte';
import { goTo } from '../shell/router.svelte';
import {
  deleteDraft,
  hasFile,
  listDrafts,
  loadDraft,
  ORIGINAL_FILE,
  pruneFiles,
  saveDraft,
} from '../storage/drafts';
import { tryLock, type Release } from '../storage/locks';
import { newId } from '../storage/new-id';
import { unsealData } from '../storage/sealed';
import { ask } from '../ui/ask';
import { showError, showToast } from '../ui/toasts.svelte';
import { isBlank } from './is-blank';
import { Session } from './session.svelte';
import { setUpBlank } from './set-up-blank';
import { setTabDraft, tabDraft } from './tab-draft';

/** A page that is reloading holds its lock for a moment longer. */
const RELOAD_PATIENCE_MILLISECONDS = 1000;

/** The content of a new draft's files, by id. */
type Files = ReadonlyMap<string, Blob>;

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
async function putAway(leaving: Session, superseded = false): Promise<boolean> {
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
  if (record && (superseded || isBlank(leaving.draft))) {
    await deleteDraft(record.id);
  } else if (record) {
    await saveDraft({ ...record, inProgress: false });
    await pruneFiles(record.id, leaving.draft);
  }
  return true;
}

function show(id: string, draft: Draft, release: Release | undefined): Session {
  session?.close();
  showOriginal(undefined);
  releaseSession?.();
  session = new Session(id, draft);
  releaseSession = release;
  setTabDraft(id);
  return session;
}

async function reopen(id: string, draft: Draft, release: Release): Promise<void> {
  const reopened = show(id, draft, release);
  if (await hasFile(id, ORIGINAL_FILE)) {
    void import('../original/open-message').then(({ restoreOriginal }) =>
      restoreOriginal(reopened),
    );
  }
}

async function blankDraft(): Promise<Draft> {
  const headers = [
    { name: 'From', value: await defaultFrom() },
    { name: 'To', value: '' },
    { name: 'Subject', value: '' },
  ];
  return { headers, body: '', files: [] };
}

/** Shows a new draft in place of the open one, which is dropped without being saved again. */
export async function replaceDraft(draft?: Draft, files?: Files): Promise<Session> {
  const id = newId();
  const opened = show(id, draft ?? (await blankDraft()), await lockDraft(id));
  for (const [fileId, content] of files ?? []) opened.autosave.addFile(fileId, content);
  if (draft) opened.autosave.schedule();
  else opened.track(setUpBlank(opened)).catch(showError);
  return opened;
}

/** Leaves a new draft in the open one's place, on whatever page is showing. */
export async function putDraftAway(): Promise<void> {
  if (session && (await putAway(session))) await replaceDraft();
}

/** After a change to what new drafts start with: a blank one on the sheet starts again. */
export async function renewBlankDraft(): Promise<void> {
  if (session && isBlank(session.draft) && !isArticle(session.draft)) await putDraftAway();
}

/** Puts the open draft away and starts another. Undefined if the user stayed with the open one. */
export async function startDraft(draft?: Draft, files?: Files): Promise<Session | undefined> {
  // Pressing Reply and then Reply all leaves one draft, not two.
  const superseded = session?.isUntouched && session.answers?.content === files?.get(ORIGINAL_FILE);
  if (session && !(await putAway(session, superseded))) return undefined;
  const started = await replaceDraft(draft, files);
  goTo('write');
  return started;
}

export async function openDraft(id: string): Promise<void> {
  if (id !== session?.id) {
    const release = await lockDraft(id);
    if (!release) return showToast({ message: 'That draft is open in another tab.' });
    const record = await loadDraft(id);
    const draft = record && (await unsealData(record.draft, 'ask').catch(showError));
    if (!record || !draft || (session && !(await putAway(session)))) return release();
    await saveDraft({ ...record, inProgress: true });
    await reopen(id, draft, release);
  }
  goTo('write');
}

/** This tab's own draft after a reload; else the latest that was left unfinished; else a new one. */
export async function resumeDraft(): Promise<void> {
  const own = tabDraft();
  const records = await listDrafts().catch(() => []);
  const candidates = records.filter(({ id, inProgress }) => (own ? id === own : inProgress));
  for (const { id } of candidates) {
    const release = await lockDraft(id, own ? RELOAD_PATIENCE_MILLISECONDS : 0);
    const record = release && (await loadDraft(id));
    const draft = record && (await unsealData(record.draft, 'quietly'));
    if (release && draft) return reopen(id, draft, release);
    release?.();
    if (record)
      showToast({
        message: 'Your encrypted draft is locked.',
        action: { title: 'Unlock it', run: () => openDraft(id) },
      });
  }
  await replaceDraft();
}
