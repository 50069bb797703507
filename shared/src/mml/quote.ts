import { TAG_NAMES } from './tag';

const QUOTABLE = new RegExp(`<#(?=!*/?${TAG_NAMES})`, 'g');
export const QUOTED = new RegExp(`<#!(?=!*/?${TAG_NAMES})`, 'g');

/** Makes every tag in the text inert, so that it is sent exactly as it reads now. */
export function quoteMml(text: string): string {
  return text.replace(QUOTABLE, '<#!');
}

export function unquoteMml(text: string): string {
  return text.replace(QUOTED, '<#');
}
