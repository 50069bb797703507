const LONGEST_STEM = 60;

/** A name for the file that holds a message, which every system can save. */
export function fileNameFor(subject: string, extension: string): string {
  const words = subject.replace(/[\p{Cc}\p{Cf}\s\\/:*?"<>|]+/gu, ' ').replace(/^[ .]+/, '');
  const stem = Array.from(words).slice(0, LONGEST_STEM).join('').trim();
  return `${stem || 'message'}.${extension}`;
}
