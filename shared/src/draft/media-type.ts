import mime from 'mime/lite';

export const UNKNOWN_TYPE = 'application/octet-stream';

/** RFC 6838 section 4.2. */
export function isMediaType(text: string): boolean {
  return /^[a-z0-9][\w!#$&^.+-]{0,126}\/[a-z0-9][\w!#$&^.+-]{0,126}$/i.test(text);
}

export function isCharsetName(text: string): boolean {
  return /^[\w.:+-]{1,40}$/.test(text);
}

/** The type that the browser declared for a file, or else the one that its name suggests. */
export function mediaTypeOf(name: string, declared = ''): string {
  const type = declared.replace(/;.*/s, '').trim().toLowerCase();
  if (isMediaType(type) && type !== UNKNOWN_TYPE) return type;
  if (/\.(?:patch|diff)$/i.test(name)) return 'text/x-diff';
  // Given a name with no dot, the library would take all of it for the extension.
  return (name.includes('.') ? mime.getType(name) : null) ?? UNKNOWN_TYPE;
}
