import type { Header } from '../draft/draft';
import { describesContent } from '../draft/header-kinds';
import { getHeader, isNamed } from '../draft/headers';
import type { Entity } from '../mime/entity';
import { formatField, splitWords } from '../mime/field';
import type { Settings } from '../settings/schema';
import { formatHeaders } from './message-headers';

const OBSCURED = '[...]';
const DROPPED = /^(?:comments|keywords)$/i;
/** Outlook's copy of the subject, and what the draft says of a content that is now hidden. */
const TELLING = /^(?:thread-topic$|content-)/i;

function outerSubject(subject: string, headers: readonly Header[], settings: Settings): string {
  if (settings.hideSubject) return OBSCURED;
  // RFC 9788 section 6.1: a reply must not show what the message before it hid.
  const isReply = ['In-Reply-To', 'References'].some((name) => getHeader(headers, name));
  return isReply ? `Re: ${OBSCURED}` : subject;
}

/** What stands outside an encrypted message: RFC 9788's baseline policy (section 3.2.1). */
export function outerHeaders(headers: readonly Header[], settings: Settings): Header[] {
  return headers
    .filter(({ name }) => !DROPPED.test(name) && !TELLING.test(name))
    .map((header) =>
      isNamed(header, 'Subject')
        ? { ...header, value: outerSubject(header.value, headers, settings) }
        : header,
    );
}

async function outerRecords(outside: readonly Header[], settings: Settings): Promise<string[]> {
  const fields = await formatHeaders(
    outside.filter((header) => !describesContent(header)),
    settings,
  );
  return fields
    .filter((field) => field !== '')
    .map((field) => formatField('HP-Outer', splitWords(field.replaceAll('\r\n', ''))));
}

/** The cryptographic payload of RFC 9788 section 5.2.1. `outside` is given only if it is encrypted. */
export async function withProtectedHeaders(
  content: Entity,
  headers: readonly Header[],
  outside: readonly Header[] | undefined,
  settings: Settings,
): Promise<Entity> {
  const mark = `;\r\n hp="${outside ? 'cipher' : 'clear'}"\r\n`;
  const own = content.fields.map((field) =>
    field.startsWith('Content-Type:') ? field.trimEnd() + mark : field,
  );
  const fields = await formatHeaders(headers, settings);
  return { ...content, fields: fields.concat(own, await outerRecords(outside ?? [], settings)) };
}
