import type { Draft, Header } from '../draft/draft';
import { unfold } from '../draft/headers';
import { MailError } from '../mail-error';
import { joinBody, securityOf, splitBody } from '../mml/frame';
import { readTag, TAG_START } from '../mml/tag';
import { isHeaderName, isManagedHeader } from '../rules/header-lines';
import { recipientAddresses } from '../rules/match';
import { raiseSecurity } from '../rules/raise-security';
import type { SecurityMethod } from '../security/protector';

/** The longest that a script may make the headers, and the most that it may add to the text. */
const MOST_CHARACTERS = { headers: 256 * 1024, text: 1_000_000 };

export interface ScriptDraft {
  readonly headers: readonly Header[];
  readonly text: string;
  readonly sign: boolean;
  readonly encrypt: boolean;
  readonly recipients: readonly string[];
  readonly attachments: readonly { name: string; type: string; size: number }[];
}

export function toScriptDraft(draft: Draft): ScriptDraft {
  const mode = securityOf(draft.body)?.mode ?? '';
  return {
    headers: draft.headers
      .filter((header) => !isManagedHeader(header))
      .map(({ name, value }) => ({ name, value: unfold(value) })),
    text: splitBody(draft.body).text,
    sign: mode.includes('sign'),
    encrypt: mode.includes('encrypt'),
    recipients: recipientAddresses(draft),
    attachments: draft.files.map(({ name, type, size }) => ({ name, type, size })),
  };
}

function invalid(reason: string): never {
  throw new MailError('script-result', reason);
}

function checkedHeader(item: unknown): Header {
  const { name, value } = Object(item) as Record<string, unknown>;
  if (typeof name !== 'string' || !isHeaderName(name))
    invalid(`“${String(name).slice(0, 80)}” is not a header name.`);
  if (typeof value !== 'string' && typeof value !== 'number')
    invalid(`The value of ${name} is not text.`);
  const header = { name, value: unfold(String(value)).replace(/[^\P{Cc}\t]/gu, ' ') };
  return isManagedHeader(header) ? invalid(`Sealwax writes ${name} itself.`) : header;
}

function tagAt(text: string, offset: number): string {
  return text.slice(offset, readTag(text, offset)?.range.to ?? offset + 3);
}

/** The draft's tags must stay. Any other is made plain text: it may come from the original. */
function withOwnTagsOnly(text: string, before: string): string {
  const own = [...before.matchAll(TAG_START)].map(({ index }) => tagAt(before, index));
  const known = new Set(own);
  const fault = 'It removed, moved or repeated an MML tag, which a script cannot do.';
  let kept = 0;
  const safe = text.replace(TAG_START, (start: string, offset: number) => {
    const tag = tagAt(text, offset);
    if (!known.has(tag)) return `<#!${start.slice(2)}`;
    return tag === own[kept++] ? start : invalid(fault);
  });
  return kept === own.length ? safe : invalid(fault);
}

/** The draft that a script's result stands for; the same object if nothing changed. */
export function fromScriptDraft(value: unknown, draft: Draft, method: SecurityMethod): Draft {
  const before = toScriptDraft(draft);
  const { headers, text, sign, encrypt } = Object(value) as Record<string, unknown>;
  if (!Array.isArray(headers)) invalid('It must return the draft, or nothing.');
  if (typeof text !== 'string') invalid('draft.text is not text.');
  if (typeof sign !== 'boolean' || typeof encrypt !== 'boolean')
    invalid('draft.sign and draft.encrypt must be true or false.');
  if ((before.sign && !sign) || (before.encrypt && !encrypt))
    invalid('A script cannot turn signing or encryption off.');

  let next = draft;
  const written = JSON.stringify(headers);
  if (written !== JSON.stringify(before.headers)) {
    if (written.length > MOST_CHARACTERS.headers)
      invalid('It made the headers larger than 256 KB.');
    const managed = draft.headers.filter(isManagedHeader);
    next = { ...next, headers: [...headers.map(checkedHeader), ...managed] };
  }
  if (text !== before.text) {
    if (text.length > before.text.length + MOST_CHARACTERS.text)
      invalid('It added more than a million characters to the text.');
    const safe = withOwnTagsOnly(text.replace(/\r\n?/g, '\n').replaceAll('\0', ''), before.text);
    next = { ...next, body: joinBody({ ...splitBody(draft.body), text: safe }) };
  }
  if (sign === before.sign && encrypt === before.encrypt) return next;
  const mode = encrypt ? (sign ? 'signencrypt' : 'encrypt') : 'sign';
  return raiseSecurity(next, mode, securityOf(draft.body)?.method ?? method);
}

/** Names what differs: headers by their names, then the text and the security. */
export function changesBetween(from: Draft, to: Draft): string[] {
  const [before, after] = [toScriptDraft(from), toScriptDraft(to)];
  const onlyIn = (one: ScriptDraft, other: ScriptDraft): string[] => {
    const lines = new Set(other.headers.map(({ name, value }) => `${name}:${value}`));
    return one.headers
      .filter(({ name, value }) => !lines.has(`${name}:${value}`))
      .map(({ name }) => name);
  };
  return [
    ...new Set([...onlyIn(after, before), ...onlyIn(before, after)]),
    ...(before.text === after.text ? [] : ['the text']),
    ...(before.sign === after.sign ? [] : ['signing']),
    ...(before.encrypt === after.encrypt ? [] : ['encryption']),
  ];
}
