import { LIMITS } from '../../protocol/limits';

const BLOCKS = /^(?:excerpt|nofill|center|flush(?:left|right|both)|paraindent)$/;

/** text/enriched (RFC 1896) and its forerunner text/richtext (RFC 1341), as plain text. */
export function enrichedToText(source: string): string {
  const open = { param: 0, comment: 0, nofill: 0, excerpt: 0 };
  const lines: string[] = [];
  let line = '';
  const endLine = (): void => {
    const marks = '>'.repeat(Math.min(open.excerpt, LIMITS.depth));
    lines.push(`${marks}${marks && ' '}${line}`.trimEnd());
    line = '';
  };
  let afterBlock = false;
  for (const [token, slash, tag] of source.matchAll(/<<|<(\/?)([\w-]{1,60})>|\n+|[^<\n]+|</g)) {
    const name = tag?.toLowerCase() ?? '';
    if (BLOCKS.test(name) && line !== '') {
      endLine();
      afterBlock = true;
    }
    if (name === 'param' || name === 'comment' || name === 'nofill' || name === 'excerpt') {
      open[name] = Math.max(0, open[name] + (slash ? -1 : 1));
    } else if (open.param + open.comment > 0) {
      continue;
    } else if (name === 'nl') {
      endLine();
    } else if (token.startsWith('\n')) {
      // One line break is a space, and each further one is a line break.
      const breaks = token.length - (open.nofill > 0 ? 0 : 1) - Number(afterBlock);
      if (breaks === 0 && line !== '') line += ' ';
      for (let count = 0; count < breaks; count += 1) endLine();
      afterBlock = false;
    } else if (name === '' || name === 'lt') {
      line += token.startsWith('<') ? '<' : token;
      afterBlock = false;
    }
  }
  if (line !== '') endLine();
  return `${lines.join('\n')}\n`;
}
