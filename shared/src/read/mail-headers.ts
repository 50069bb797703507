import type { Header } from '../draft/draft';

const ONLY_IN_MAIL = /^(?:subject|message-id|received|return-path|newsgroups|mime-version)$/i;
const PARTY = /^(?:from|to|cc|bcc|sender)$/i;
const CONTENT = /^content-/i;

function provesMail({ name, value }: Header): boolean {
  if (PARTY.test(name)) return /@| at /.test(value);
  return ONLY_IN_MAIL.test(name) || (CONTENT.test(name) && /^(?:multipart|message)\//i.test(value));
}

/** YAML and HTTP have lines of the same shape, and share names such as Date and Content-Type. */
export function areMailHeaders(headers: readonly Header[]): boolean {
  if (headers.some(provesMail)) return true;
  const names = headers.map(({ name }) => name);
  const isBarePart = names.every((name) => CONTENT.test(name));
  if (isBarePart) return names.some((name) => /^content-type$/i.test(name));
  return (
    names.some((name) => PARTY.test(name)) &&
    names.every((name) => PARTY.test(name) || /^(?:date$|reply-to$|content-|x-)/i.test(name))
  );
}
