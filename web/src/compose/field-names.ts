import { OPTION_HEADER_PREFIX, type Draft } from '@sealwax/shared/draft/draft';
import { isResend, recipientHeaders, senderHeader } from '@sealwax/shared/draft/kind';

/** Written by the app for other programs to read. */
const UNSHOWN = ['in-reply-to', 'references'];

/** The fields that the sheet always has, the sender's first. */
export function fixedFields(draft: Draft): readonly string[] {
  return [senderHeader(draft), ...recipientHeaders(draft), ...(isResend(draft) ? [] : ['Subject'])];
}

/** The draft's other headers that get a field, each once. */
export function extraFields(draft: Draft): string[] {
  const seen = new Set([...fixedFields(draft).map((name) => name.toLowerCase()), ...UNSHOWN]);
  return draft.headers
    .map(({ name }) => name)
    .filter((name) => !name.toLowerCase().startsWith(OPTION_HEADER_PREFIX.toLowerCase()))
    .filter((name) => !seen.has(name.toLowerCase()) && seen.add(name.toLowerCase()));
}

export function fieldId(name: string): string {
  return `header-${name.toLowerCase()}`;
}

/** A header's name, unless that would take half the row on a phone. */
export function fieldLabel(name: string): string {
  return name.toLowerCase() === 'disposition-notification-to' ? 'Receipt to' : name;
}
