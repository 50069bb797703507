import { outsideFences } from '../markdown/fences';
import { holdsDiff } from '../mime/holds-diff';
import type { Settings } from '../settings/schema';
import type { Draft } from './draft';
import { getOption, withOption } from './options';

export const FORMATS = ['text', 'markdown', 'verbatim'] as const;
export type Format = (typeof FORMATS)[number];

export const FORMAT_TITLES: Readonly<Record<Format, string>> = {
  text: 'Text',
  markdown: 'Markdown',
  verbatim: 'Verbatim',
};

type Preference = Pick<Settings, 'defaultFormat'>;

/** What the draft asks for, or else the settings. */
export function chosenFormat(draft: Pick<Draft, 'headers'>, settings?: Preference): Format {
  const written = getOption(draft, 'Format')?.toLowerCase();
  return FORMATS.find((format) => format === written) ?? settings?.defaultFormat ?? 'text';
}

/** The format that the draft is sent in. Any other than verbatim would break a diff, unless it is fenced. */
export function formatOf(draft: Draft, settings?: Preference): Format {
  const chosen = chosenFormat(draft, settings);
  if (!holdsDiff(draft.body)) return chosen;
  return chosen === 'markdown' && !holdsDiff(outsideFences(draft.body).text) ? chosen : 'verbatim';
}

export function withFormat(draft: Draft, format: Format): Draft {
  return withOption(draft, 'Format', format);
}
