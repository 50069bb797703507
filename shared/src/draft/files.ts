import type { DraftFile } from './draft';

/** A name that fits in a tag and that no file of the draft has: `plan.pdf`, then `plan (2).pdf`. */
export function uniqueFileName(name: string, files: readonly Pick<DraftFile, 'name'>[]): string {
  const clean =
    name
      .replace(/[\p{Cc}\u2028\u2029]/gu, ' ')
      .replaceAll('/', '_')
      .trim() || 'attachment';
  const taken = new Set(files.map((file) => file.name));
  const extension = /(?<=.)(?:\.tar)?\.[^.]{1,16}$/i.exec(clean)?.[0] ?? '';
  const stem = clean.slice(0, clean.length - extension.length);
  let candidate = clean;
  for (let copy = 2; taken.has(candidate); copy += 1) candidate = `${stem} (${copy})${extension}`;
  return candidate;
}
