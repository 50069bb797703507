import { OPTION_HEADER_PREFIX, type Header } from '../draft/draft';
import { describesContent } from '../draft/header-kinds';
import { isNamed } from '../draft/headers';
import { MailError } from '../mail-error';

/** RFC 5322 section 3.6.8. */
export function isHeaderName(name: string): boolean {
  return /^[!-9;-~]+$/.test(name);
}

/** Sealwax writes these itself, from the draft's options and parts. */
export function isManagedHeader(header: Header): boolean {
  const isOption = header.name.toLowerCase().startsWith(OPTION_HEADER_PREFIX.toLowerCase());
  return isOption || (describesContent(header) && !isNamed(header, 'Content-Language'));
}

/** Reads the headers of a rule, one `Name: value` a line. */
export function readHeaderLines(text: string): Header[] {
  return text.split(/\r\n?|\n/).flatMap((line, index) => {
    if (line.trim() === '') return [];
    const colon = line.indexOf(':');
    const header = { name: line.slice(0, colon).trim(), value: line.slice(colon + 1).trim() };
    if (colon === -1 || !isHeaderName(header.name))
      throw new MailError(
        'header-syntax',
        `Line ${index + 1} of the headers is not a header. Write it as “Name: value”.`,
      );
    if (isManagedHeader(header))
      throw new MailError('header-managed', `Sealwax writes ${header.name} itself.`);
    return [header];
  });
}
