import { withoutControls } from '../mime/field';

function inHtml(html: string, line: string): string {
  const escaped = line.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const element = `<div class="header-protection-legacy-display">\n<pre>${escaped}</pre>\n</div>\n`;
  const body = html.search(/<body[\s>]/i);
  const at = body === -1 ? 0 : html.indexOf('>', body) + 1;
  return html.slice(0, at) + element + html.slice(at);
}

/**
 * The text with the hidden subject in front, for readers that know no protected headers (RFC 9788
 * sections 5.2.2 and 5.2.3). Undefined for a type that has no place for it.
 */
export function withLegacyDisplay(type: string, text: string, subject: string): string | undefined {
  const line = `Subject: ${withoutControls(subject)}`;
  if (type === 'text/plain') return `${line}\n\n${text}`;
  return type === 'text/html' ? inHtml(text, line) : undefined;
}
