import { chosenFormat, FORMAT_TITLES, formatOf, FORMATS, withFormat } from '../draft/format';
import { bodyOffset } from '../draft/text-form';
import { MailError } from '../mail-error';
import { makeLink, toggleCode, toggleInline, toggleLines, type Marked } from '../markdown/marks';
import { joinBody, splitBody } from '../mml/frame';
import type { EditCommand } from './command';

const CHOOSE_FORMAT = FORMATS.map((format): EditCommand => ({
  name: `format-${format}`,
  title: `Format: ${FORMAT_TITLES[format]}`,
  group: 'Formatting',
  when: ({ draft }, { settings }) => chosenFormat(draft, settings) !== format,
  run({ draft, selection }) {
    const changed = withFormat(draft, format);
    const start = bodyOffset(draft);
    const move = (offset: number): number =>
      offset < start ? offset : offset + bodyOffset(changed) - start;
    return {
      draft: changed,
      selection: { anchor: move(selection.anchor), head: move(selection.head) },
    };
  },
}));

function marking(
  name: string,
  title: string,
  standard: string | undefined,
  change: (marked: Marked, argument: string) => Marked,
): EditCommand {
  return {
    name,
    title,
    group: 'Formatting',
    keys: { standard },
    when: ({ draft, selection }, { settings }) =>
      selection.head >= bodyOffset(draft) && formatOf(draft, settings) === 'markdown',
    run({ draft, selection: { anchor, head } }, _context, argument) {
      const frame = splitBody(draft.body);
      const start = bodyOffset(draft) + frame.secure.length;
      const inText = (offset: number): number =>
        Math.min(Math.max(offset - start, 0), frame.text.length);
      const range = { from: inText(Math.min(anchor, head)), to: inText(Math.max(anchor, head)) };
      const { text, from, to } = change({ text: frame.text, ...range }, argument);
      return {
        draft: { ...draft, body: joinBody({ ...frame, text }) },
        selection: { anchor: start + from, head: start + to },
      };
    },
  };
}

function link(marked: Marked, address: string): Marked {
  const linked = makeLink(marked, address);
  if (linked) return linked;
  throw new MailError('unsafe-link', 'A link needs a web, mail or phone address.');
}

export const FORMATTING_COMMANDS: readonly EditCommand[] = [
  ...CHOOSE_FORMAT,
  marking('bold', 'Bold', 'Mod-b', (marked) => toggleInline(marked, '**')),
  marking('italic', 'Italic', 'Mod-i', (marked) => toggleInline(marked, '*')),
  marking('strike', 'Strikethrough', 'Mod-Shift-x', (marked) => toggleInline(marked, '~~')),
  marking('code', 'Code', 'Mod-e', toggleCode),
  { ...marking('link', 'Link…', undefined, link), parameter: { kind: 'text', label: 'Address' } },
  marking('heading', 'Heading', undefined, (marked) => toggleLines(marked, 'heading')),
  marking('bullets', 'Bulleted list', 'Mod-Shift-8', (marked) => toggleLines(marked, 'bullets')),
  marking('numbers', 'Numbered list', 'Mod-Shift-7', (marked) => toggleLines(marked, 'numbers')),
];
