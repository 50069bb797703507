import type { Header } from '../../draft/draft';
import { describesContent, headerMatches, isPrivateHeader } from '../../draft/header-kinds';
import { filterFields } from '../../mime/raw-fields';
import type { Original } from '../../read/original';
import type { Settings } from '../../settings/schema';
import { requireReadable } from '../confidential';
import { passingSender } from '../passing-sender';
import type { Response, ResponseContext } from '../response';
import { attachmentsOf, carry, messageFile, type Carried } from './carried-files';
import { forwardSubject } from './subject';

export const FORWARD_LINE = '-------- Forwarded message --------';

function isPassedOn(header: Header, kept: string, settings: Settings): boolean {
  return (
    !isPrivateHeader(header) &&
    headerMatches(kept, header) &&
    !headerMatches(settings.forwardIgnoredHeaders, header)
  );
}

function forwardOf(original: Original, carried: Carried, context: ResponseContext): Response {
  const { body, files, contents } = carried;
  const headers = [
    { name: 'From', value: passingSender(original, context) },
    { name: 'To', value: '' },
    { name: 'Subject', value: forwardSubject(original.headers, context.settings) },
  ];
  return { draft: { headers, body, files }, contents, notes: [] };
}

export function forwardInline(original: Original, context: ResponseContext): Response {
  requireReadable(original);
  const { settings } = context;
  const head = original.headers
    .filter((header) => !describesContent(header))
    .filter((header) => isPassedOn(header, settings.forwardInlineHeaders, settings))
    .map(({ name, value }) => `${name}: ${value}\n`);
  const text = `\n\n${FORWARD_LINE}\n${head.join('')}\n${original.text}`;
  return forwardOf(original, carry(text, attachmentsOf(original), context), context);
}

export function forward(original: Original, context: ResponseContext): Response {
  const { settings } = context;
  if (settings.forwardAs === 'inline') return forwardInline(original, context);
  // The new recipient has no key for the ciphertext.
  const encryption = original.protection?.encryption;
  const bytes = filterFields(
    encryption?.state === 'decrypted' ? encryption.message : original.root.source,
    (field) =>
      describesContent(field) || isPassedOn(field, settings.forwardAttachedHeaders, settings),
  );
  return forwardOf(original, carry('', [messageFile(original, bytes)], context), context);
}
