import { searchable } from '../blob';
import { decodeCodePage, WESTERN } from './code-page';

const TOKEN = /\\([a-z]{1,32})(-?\d{1,10})? ?|\\'([\da-f]{2})|\\([^])|([{}])|([^\\{}\r\n]+)/gi;
const UNPRINTED = /^(?:fonttbl|colortbl|stylesheet|info|pict|object|header|footer)$/;

const CHARACTERS = new Map(
  Object.entries({
    par: '\n',
    line: '\n',
    row: '\n',
    '\n': '\n',
    '\r': '\n',
    tab: '\t',
    cell: '\t',
    emdash: '—',
    endash: '–',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    '~': '\u00a0',
    _: '-',
  }),
);

/** The code page for each `\fcharset` that is not the document's own. */
const FONT_CODE_PAGES: Readonly<Record<number, number>> = {
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
};

interface Group {
  /** Inside a destination that is not part of the text. */
  hidden: boolean;
  /** Between `\htmlrtf` and `\htmlrtf0`: there for RTF readers only. */
  rtfOnly: boolean;
  font: number;
  /** How many characters follow `\u` for readers that do not know it. */
  fallback: number;
}

/** The text of an RTF document, or the HTML that Outlook wrapped in it (MS-OXRTFEX). */
export function readRtf(bytes: Uint8Array): { kind: 'text' | 'html'; content: string } {
  const source = searchable(bytes);
  const kind = source.slice(0, 200).includes('\\fromhtml') ? 'html' : 'text';
  const fonts = new Map<number, number | undefined>();
  const outer: Group[] = [];
  let group: Group = { hidden: false, rtfOnly: false, font: 0, fallback: 1 };
  let [content, codePage, toSkip, starred] = ['', WESTERN, 0, false];
  let pending: number[] = [];

  const isShown = (): boolean => !group.hidden && !group.rtfOnly;
  const addByte = (byte = 0): void => {
    if (toSkip > 0) toSkip -= 1;
    else if (isShown() && byte !== 0) pending.push(byte);
  };
  const flush = (): void => {
    if (pending.length === 0) return;
    content += decodeCodePage(Uint8Array.from(pending), fonts.get(group.font) ?? codePage);
    pending = [];
  };
  const obey = (word: string, value: number): void => {
    if (UNPRINTED.test(word) || (starred && word !== 'htmltag')) group.hidden = true;
    else if (word === 'htmltag') group.rtfOnly = false;
    else if (word === 'htmlrtf') group.rtfOnly = kind === 'html' && value !== 0;
    else if (word === 'ansicpg') codePage = value;
    else if (word === 'f') group.font = value;
    else if (word === 'fcharset') fonts.set(group.font, FONT_CODE_PAGES[value]);
    else if (word === 'uc') group.fallback = value;
    else if (word === 'u') {
      if (isShown()) content += String.fromCharCode(value);
      toSkip = group.fallback;
    } else if (isShown()) content += CHARACTERS.get(word) ?? '';
    starred = word === '*';
  };

  for (const match of source.matchAll(TOKEN)) {
    const [, word, value = '1', hex, symbol, brace, run] = match;
    if (run)
      for (const byte of bytes.subarray(match.index, match.index + run.length)) addByte(byte);
    else if (hex) addByte(parseInt(hex, 16));
    else if (symbol && '\\{}'.includes(symbol)) addByte(symbol.charCodeAt(0));
    else {
      flush();
      if (brace === '{') outer.push({ ...group });
      else if (brace === '}') [group, toSkip] = [outer.pop() ?? group, 0];
      else obey(word ?? symbol ?? '', Number(value));
    }
  }
  flush();
  return { kind, content };
}
