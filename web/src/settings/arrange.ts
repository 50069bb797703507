import { EMACS_VARIABLES } from '@sealwax/shared/settings/emacs-variables';
import { SECTIONS } from '@sealwax/shared/settings/schema';
import type { Setting } from '@sealwax/shared/settings/setting';

export interface ShownSection {
  readonly title: string;
  readonly plain: readonly (readonly [string, Setting])[];
  readonly advanced: readonly (readonly [string, Setting])[];
}

/** What most people come for. These lead the page, and are left out of their own sections. */
const COMMON = ['theme', 'signature', 'replyPosition', 'defaultFormat', 'undoSeconds', 'keymap'];

function searchText(title: string, [name, setting]: readonly [string, Setting]): string {
  const options = setting.kind === 'choice' ? Object.values(setting.options) : [];
  return [title, name, setting.title, setting.help, ...options].join(' ').toLowerCase();
}

/** Only for a word with a hyphen, or “message” would find nearly everything. */
function isEmacsName(name: string, word: string): boolean {
  return word.includes('-') && (EMACS_VARIABLES[name] ?? []).some((each) => each.includes(word));
}

/** The page's sections. A search shows every match unfolded, under its own section. */
export function arrangeSettings(search: string): ShownSection[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const all = SECTIONS.flatMap(({ settings }) => Object.entries(settings));
  const common = COMMON.flatMap((wanted) => all.filter(([name]) => name === wanted));
  const sections = SECTIONS.map(({ title, settings }): ShownSection => {
    const entries = Object.entries(settings);
    if (words.length > 0) {
      const plain = entries.filter((entry) =>
        words.every(
          (word) => searchText(title, entry).includes(word) || isEmacsName(entry[0], word),
        ),
      );
      return { title, plain, advanced: [] };
    }
    const rest = entries.filter(([name]) => !COMMON.includes(name));
    return {
      title,
      plain: rest.filter(([, { advanced }]) => !advanced),
      advanced: rest.filter(([, { advanced }]) => advanced),
    };
  });
  const leading = words.length > 0 ? [] : [{ title: 'Everyday', plain: common, advanced: [] }];
  return [...leading, ...sections].filter(
    ({ plain, advanced }) => plain.length + advanced.length > 0,
  );
}
