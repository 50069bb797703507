import type { DraftFile } from '../draft/draft';

export function isSafeLink(target: string): boolean {
  return /^(?:https?:\/\/|ftp:\/\/|mailto:|tel:|news:)/i.test(target);
}

/** The kinds that mail readers show. SVG is not one, and can hold script. */
export function isInlineImage({ type }: Pick<DraftFile, 'type'>): boolean {
  return /^image\/(?:png|jpeg|gif|webp)$/i.test(type);
}

export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*[\]]|(?<![\p{L}\d])_|_(?![\p{L}\d])|~(?=~)|&(?=#?\w{1,32};)/gu, '\\$&');
}

function percentEncoded(mark: string): string {
  return `%${mark.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

export function linkTarget(url: string): string {
  return url.replace(/[ \t\r\n()<>\\]/g, percentEncoded);
}

export function imageMarkdown(fileName: string): string {
  const target = linkTarget(fileName.replace(/[%&]/g, percentEncoded));
  return `![${escapeMarkdown(fileName)}](${target})`;
}
