import type { EditState } from '@sealwax/shared/commands/command';
import { stateAt } from '@sealwax/shared/commands/edit-state';
import type { Draft } from '@sealwax/shared/draft/draft';
import { bodyOffset, draftToText } from '@sealwax/shared/draft/text-form';
import { identityOf } from '@sealwax/shared/identity/own-address';
import { switchIdentity } from '@sealwax/shared/identity/switch';
import { splitBody } from '@sealwax/shared/mml/frame';
import type { Original } from '@sealwax/shared/read/original';
import { citationSteps } from '@sealwax/shared/respond/cite';
import type { RuleOutcome } from '@sealwax/shared/rules/apply';
import { asksEncryption } from '@sealwax/shared/security/requests';
import type { StandardKind, Template } from '@sealwax/shared/template/template';
import { withGeneralSignature } from '../identities/general-signature';
import { knownIdentities } from '../identities/known-identities';
import { applyRules, chooseReplyRecipients, runSetUpScripts } from '../rules/hooks';
import { settings } from '../settings/settings.svelte';
import { deleteDraft } from '../storage/drafts';
import { listIdentities } from '../storage/identities';
import { openings } from '../templates/opening';
import { findTemplate, standardTemplate } from '../templates/store';
import { showError } from '../ui/toasts.svelte';
import { isBlank, markedBlank } from './is-blank';
import { mergeChange } from './merge-change';
import type { Session } from './session.svelte';

export interface Start {
  readonly kind: StandardKind;
  readonly original?: Original;
  /** A reply quotes only this, if there is any. */
  readonly selectedText?: string;
  /** Puts the draft on the sheet. Undefined if the user stayed with another. */
  readonly show: (draft: Draft) => Promise<Session | undefined> | Session | undefined;
}

const USER_INPUT = ['input', 'paste', 'drop', 'keydown'];

function repliedTo({ kind, original }: Start): Original | undefined {
  return kind === 'forward' ? undefined : original;
}

async function addressed(bare: Draft, start: Start): Promise<RuleOutcome> {
  const identity = identityOf(bare, await listIdentities().catch(() => []));
  const draft = switchIdentity(bare, undefined, withGeneralSignature(identity), settings());
  const parent = repliedTo(start);
  return applyRules(parent ? await chooseReplyRecipients(draft, parent) : draft, start.original);
}

function atTop({ draft }: Pick<EditState, 'draft'>): EditState {
  const caret = bodyOffset(draft) + splitBody(draft.body).secure.length;
  return stateAt(draft, caret);
}

function cite(session: Session, original: Original, selectedText?: string): void {
  const steps = citationSteps(atTop(session), original, settings(), selectedText);
  for (const step of steps) session.apply(step);
}

function applyChange(session: Session, before: Draft, after: Draft): void {
  if (after !== before && session.isOpen)
    session.apply({ draft: mergeChange(before, after, session.draft) });
}

/** A new message that has text already, from a link or from quick typing, needs no opening. */
async function templateFor(
  bare: Draft,
  { kind }: Start,
  ruleTemplateId?: string,
): Promise<Template | undefined> {
  if (ruleTemplateId) return findTemplate(ruleTemplateId);
  return kind === 'new' && /\S/.test(splitBody(bare.body).text)
    ? undefined
    : standardTemplate(kind);
}

async function insert(session: Session, template: Template, start: Start): Promise<boolean> {
  const { insertTemplate } = await import('../templates/insert');
  session.identities = await knownIdentities();
  return insertTemplate(session, template, { place: atTop, selectedText: start.selectedText });
}

async function fill(session: Session, start: Start, template?: Template): Promise<void> {
  const parent = repliedTo(start);
  const bareText = splitBody(session.draft.body).text;
  // A reply whose template fails or is cancelled still quotes.
  const inserted = template && (await insert(session, template, start));
  if (!session.isOpen) return;
  openings.set(session, {
    template: inserted ? template : undefined,
    bareText,
    selectedText: start.selectedText,
  });
  if (parent && !inserted) cite(session, parent, start.selectedText);
  if (parent) session.view.dispatch({ scrollIntoView: true });
  const before = session.draft;
  applyChange(session, before, await runSetUpScripts(before, start.original));
}

/** Whether the user did anything before the work was done, such as typing or answering a question. */
async function isInterrupted(work: Promise<void>): Promise<boolean> {
  let interrupted = false;
  const listening = new AbortController();
  for (const type of USER_INPUT)
    addEventListener(type, () => (interrupted = true), { capture: true, signal: listening.signal });
  await work.catch(showError);
  listening.abort();
  return interrupted;
}

/** Stored, it would be sealed, and come back as a locked draft that holds nothing. */
async function forgetIfSealed(session: Session): Promise<void> {
  const { draft } = session;
  if (!asksEncryption(draft.body) || draft.files.length > 0) return;
  await session.autosave.flush();
  if (session.draft === draft) await deleteDraft(session.id);
}

/**
 * The one path of every new draft: identity defaults, reply recipients and rules, then the template
 * or the citation, then scripts.
 */
export async function setUp(bare: Draft, start: Start): Promise<Session | undefined> {
  const { draft, notes, templateId } = await addressed(bare, start);
  const template = await templateFor(bare, start, templateId);
  const session = await start.show(draft);
  if (!session?.isOpen) return undefined;
  session.notes = [...new Set([...session.notes, ...notes])];
  const wasEdited = draftToText(session.draft) !== draftToText(draft);
  const interrupted = await session.track(isInterrupted(fill(session, start, template)));
  if (wasEdited || interrupted || !session.isOpen) return session;
  if (start.original) {
    session.markUntouched();
  } else if (isBlank(bare)) {
    session.updateFrame({ headers: markedBlank(session.draft).headers });
    await forgetIfSealed(session);
  }
  return session;
}

/** For a blank draft that is on the sheet already, so that typing did not have to wait. */
export async function setUpShown(session: Session): Promise<void> {
  const before = session.draft;
  await setUp(before, {
    kind: 'new',
    show(draft) {
      applyChange(session, before, draft);
      return session;
    },
  });
}
