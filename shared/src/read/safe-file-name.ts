const LONGEST_NAME = 200;

/** A sender's name for a file, without folders or what a file system or the eye could mistake. */
export function safeFileName(given: string, fallback: string): string {
  const name = (given.split(/[/\\]/).at(-1) ?? '')
    .replace(/[\p{Cc}\p{Bidi_Control}]/gu, '')
    .replace(/[<>:|?*]/g, '_')
    .trim()
    .replace(/^(?=(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$))/i, '_');
  if (/^\.*$/.test(name)) return fallback;
  const characters = Array.from(name);
  if (characters.length <= LONGEST_NAME) return name;
  const extension = /\.\w{1,10}$/.exec(name)?.[0] ?? '';
  return characters.slice(0, LONGEST_NAME - extension.length).join('') + extension;
}
