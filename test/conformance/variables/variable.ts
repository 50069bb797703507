import type { Settings } from '@sealwax/shared/settings/schema';

/** Each Emacs variable as the settings with the same effect. Nil arrives as null or false. */
export type Variables = Readonly<Record<string, (value: unknown) => Partial<Settings>>>;

export function textOf(value: unknown): string {
  return typeof value === 'string' ? value : '';
}

export function listOf(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === 'string');
}

/** A regexp, a list of them, or nil. */
export function patternOf(value: unknown): string {
  return listOf(value).join('|');
}
