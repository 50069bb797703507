import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader, getHeaders, setHeader } from '@sealwax/shared/draft/headers';
import { joinBody, secureLine, securityOf, splitBody } from '@sealwax/shared/mml/frame';
import { memberIds, type Series } from '@sealwax/shared/patches/series';
import { currentSession, lockDraft } from '../compose/open-draft.svelte';
import { settings } from '../settings/settings.svelte';
import { database } from '../storage/database';
import { loadDraft, saveDraft } from '../storage/drafts';
import { isSealed, unsealData } from '../storage/sealed';

export type Member = { readonly id: string; readonly subject: string } & (
  { readonly folder: 'drafts'; readonly draft: Draft } | { readonly folder: 'outbox' | 'sent' }
);

/** What is set once for all the messages. */
export interface Common {
  From: string;
  To: string;
  Cc: string;
  sign: boolean;
}

function subjectOf(draft: Draft): string {
  return getHeader(draft.headers, 'Subject') ?? '';
}

/** Undefined once it has been discarded. */
export async function loadMember(id: string): Promise<Member | undefined> {
  for (const folder of ['sent', 'outbox'] as const) {
    const { draft } = (await (await database()).get(folder, id)) ?? {};
    if (draft) return { id, folder, subject: isSealed(draft) ? 'Encrypted' : subjectOf(draft) };
  }
  const record = await loadDraft(id);
  if (!record) return undefined;
  const draft = await unsealData(record.draft, 'ask');
  if (!draft) throw new Error('A draft of this series is encrypted. Unlock it to go on.');
  return { id, folder: 'drafts', draft, subject: subjectOf(draft) };
}

export async function loadMembers(series: Series): Promise<Member[]> {
  await currentSession()?.settle();
  const members: Member[] = [];
  for (const id of memberIds(series)) {
    const member = await loadMember(id);
    if (member) members.push(member);
  }
  return members;
}

export function commonOf({ headers, body }: Draft): Common {
  const joined = (name: string): string => getHeaders(headers, name).join(', ');
  const sign = securityOf(body)?.mode.includes('sign') ?? false;
  return { From: joined('From'), To: joined('To'), Cc: joined('Cc'), sign };
}

/** A field that was not changed fills only gaps, so what was set in one message stays. */
function withCommon(draft: Draft, before: Common, after: Common): Draft {
  let { headers } = draft;
  const own = commonOf(draft);
  for (const name of ['From', 'To', 'Cc'] as const) {
    const isSet = after[name] !== before[name] || (own[name] === '' && after[name] !== '');
    if (isSet) headers = setHeader(headers, name, after[name]);
  }
  if (after.sign === own.sign || (!after.sign && !before.sign)) return { ...draft, headers };
  // Inline PGP escapes every line that starts with a dash, which breaks a diff.
  const preferred = settings().securityMethod === 'smime' ? 'smime' : 'pgpmime';
  const { method = preferred, mode = 'sign' } = securityOf(draft.body) ?? {};
  const secure = mode.includes('encrypt')
    ? secureLine({ method, mode: after.sign ? 'signencrypt' : 'encrypt' })
    : secureLine(after.sign ? { method, mode } : undefined);
  return { ...draft, headers, body: joinBody({ ...splitBody(draft.body), secure }) };
}

export async function setCommon(id: string, before: Common, after: Common): Promise<void> {
  const session = currentSession();
  if (session?.id === id) {
    session.apply({ draft: withCommon(session.draft, before, after) });
    return session.settle();
  }
  const release = await lockDraft(id);
  if (!release) throw new Error('A draft of this series is open in another tab. Close it there.');
  try {
    const record = await loadDraft(id);
    const draft = record && (await unsealData(record.draft, 'ask'));
    if (record && draft) await saveDraft({ ...record, draft: withCommon(draft, before, after) });
  } finally {
    release();
  }
}
