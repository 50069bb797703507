import type { Draft } from '../draft/draft';
import { holdsDiff } from '../mime/holds-diff';
import type { CheckContext, Finding } from './finding';
import { ownText } from './own-text';

const PHRASES = [
  'attached|attaching|i attach|i enclose|find enclosed|enclosed (?:is|are|please)',
  '(?:see|in|as|check|open) (?:the |an |my )?attachments?',
  'anbei|angehängt\\p{L}{0,2}|beigefügt\\p{L}{0,2}|(?:im|als|siehe) anhang',
  'ci-jointe?s?|en pièces? jointes?|je (?:vous |te )?joins',
  'adjunt[oa]s?|adjuntamos|(?:em|segue) anexo|in allegato|ti allego',
  'bijgevoegde?|in de bijlage|bifogar|bifoga[dt]|w załączniku|w załączeniu',
  'во вложении|прилагаю|прикрепляю',
].join('|');
/** Not inside a word, a link, a file name or inline code. */
const MENTION = new RegExp(
  `(?<![\\p{L}\\d_/.=\`-])(?:${PHRASES})(?![\\p{L}\\d_/=(\`]|\\.\\w)|添付(?:し|いた|の)|[见見]附件|첨부(?:합|했|드)`,
  'giu',
);
/** Far quicker than MENTION, and passes over nearly every line. */
const STEM =
  /attach|enclos|anbei|anhang|angeh|beigef|join|adjunt|anexo|alleg|bij|bifog|ącz|влож|при|添付|附件|첨부/i;
const OTHER_SENSE_BEFORE =
  /(?:\b(?:strings|you|you['’]ve|you have|he|she|they|not|never|nothing|no \w+|get|gets|got|too|emotionally|(?:thanks|thank you) for(?: the)?)|n['’]t|profesora?|directora?) $/i;
const OTHER_SENSE_AFTER =
  /^ (?:to (?!(?:this|the|my) (?:e-?mail|mail|message|reply|note)\b|this\W*$)|garage|bathroom)/i;
const CONTEXT = 30;

function* mentionsIn(text: string): Generator<RegExpExecArray> {
  if (!STEM.test(text)) return;
  for (const match of text.matchAll(MENTION)) {
    const end = match.index + match[0].length;
    const before = text.slice(Math.max(match.index - CONTEXT, 0), match.index);
    const after = text.slice(end, end + CONTEXT);
    if (!OTHER_SENSE_BEFORE.test(before) && !OTHER_SENSE_AFTER.test(after)) yield match;
  }
}

export function checkAttachment({ body, files }: Draft, { settings }: CheckContext): Finding[] {
  if (files.length > 0) return [];
  let inCode = false;
  for (const { from, text } of ownText(body, settings).lines) {
    if (/^(?:```|~~~)/.test(text)) inCode = !inCode;
    const [match] = inCode ? [] : mentionsIn(text);
    if (!match) continue;
    // An inline patch or part is what the text means.
    if (holdsDiff(body) || /<#(?:part|external|mml)\b/.test(body)) return [];
    const start = from + match.index;
    return [
      {
        check: 'attachment',
        severity: 'warning',
        message: `You wrote “${match[0]}”, but nothing is attached.`,
        place: { kind: 'body', range: { from: start, to: start + match[0].length } },
        atSendOnly: true,
        action: { kind: 'attach', title: 'Attach a file' },
      },
    ];
  }
  return [];
}
