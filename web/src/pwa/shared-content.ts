export interface SharedContent {
  readonly subject: string;
  readonly text: string;
  readonly files: readonly File[];
}

/** Reads the fields that the manifest's `share_target` names. */
export function sharedContent(form: FormData): SharedContent {
  const field = (name: string): string => {
    const value = form.get(name);
    return typeof value === 'string' ? value.replace(/\r\n?/g, '\n') : '';
  };
  const [text, url] = [field('text'), field('url')];
  return {
    subject: field('title')
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim(),
    // Some apps give the link in both fields.
    text: text.includes(url) ? text : [text, url].filter(Boolean).join('\n'),
    // A form with no file still has one part for it, nameless and empty.
    files: form
      .getAll('files')
      .filter((file): file is File => file instanceof File && (file.name !== '' || file.size > 0)),
  };
}
