import type { Header } from '../../draft/draft';
import { getHeader, setHeader } from '../../draft/headers';
import { isArticle } from '../../draft/kind';
import { MailError } from '../../mail-error';
import { formatGroups, groupsFault, groupsIn } from '../../news/newsgroups';
import type { Settings } from '../../settings/schema';
import type { EditCommand, EditState } from '../command';
import { withNote } from './body-note';
import { isOwnMessage, placeHeader, withHeaders } from './header-state';
import { originalHeaders } from './recipients';

const FOLLOWUP = 'Followup-To';
const POSTER = 'poster';

function withGroups(headers: readonly Header[], added: readonly string[]): Header[] {
  const value = formatGroups(groupsIn(headers).concat(added));
  return getHeader(headers, 'Newsgroups') === undefined
    ? placeHeader(headers, { name: 'Newsgroups', value }, ['From'])
    : setHeader(headers, 'Newsgroups', value);
}

function readTargets(argument: string): string[] {
  const headers = [{ name: FOLLOWUP, value: argument.replace(/^\s*poster\s*$/i, POSTER) }];
  const fault = groupsFault(headers, FOLLOWUP);
  if (fault) throw new MailError('invalid-newsgroup', fault);
  return groupsIn(headers, FOLLOWUP);
}

function directFollowups(
  state: EditState,
  settings: Settings,
  argument: string,
  alsoPost: boolean,
): EditState {
  const { headers, body } = state.draft;
  const targets = readTargets(argument);
  const groups = groupsIn(headers);
  const value = formatGroups(targets);
  const earlier = getHeader(headers, FOLLOWUP) ?? '';
  if (value === '' || (value === formatGroups(groups) && earlier === '')) return state;

  const isCrossPost =
    alsoPost && value !== POSTER && targets.some((group) => !groups.includes(group));
  const posted = isCrossPost ? withGroups(headers, targets) : headers;
  const { crossPostNote, followupNote } = settings;
  const opening = isCrossPost ? crossPostNote : followupNote;
  const isEarlierNote = (line: string): boolean =>
    earlier !== '' && [crossPostNote, followupNote].some((note) => note && line === note + earlier);
  return withHeaders(
    state,
    placeHeader(posted, { name: FOLLOWUP, value }, ['Newsgroups']),
    withNote(body, opening && opening + value, settings, isEarlierNote),
  );
}

const FOLLOWUP_COMMAND = {
  group: 'Addresses',
  parameter: { kind: 'text', label: 'Newsgroup, or “poster” for mail', suggestions: [POSTER] },
  when: ({ draft }) => isArticle(draft),
} satisfies Partial<EditCommand>;

const crossPost: EditCommand = {
  ...FOLLOWUP_COMMAND,
  name: 'cross-post',
  title: 'Cross-post, and move the discussion there…',
  keys: { emacs: 'C-c C-f x' },
  run: (state, { settings }, group) => directFollowups(state, settings, group, settings.crossPost),
};

const setFollowupTo: EditCommand = {
  ...FOLLOWUP_COMMAND,
  name: 'set-followup-to',
  title: 'Direct follow-ups to a newsgroup (Followup-To)…',
  run: (state, { settings }, group) => directFollowups(state, settings, group, false),
};

function groupsToAnswer(original: readonly Header[]): string[] {
  const asked = groupsIn(original, FOLLOWUP).filter((group) => group.toLowerCase() !== POSTER);
  return asked.length > 0 ? asked : groupsIn(original);
}

const insertNewsgroups: EditCommand = {
  name: 'insert-newsgroups',
  title: 'Add the original’s newsgroups',
  group: 'Addresses',
  keys: { emacs: 'C-c C-n' },
  when: (state, { original }) =>
    isOwnMessage(state) && groupsToAnswer(original?.headers ?? []).length > 0,
  run(state, context) {
    const groups = groupsToAnswer(originalHeaders(context));
    if (groups.length > 0) return withHeaders(state, withGroups(state.draft.headers, groups));
    throw new MailError('no-newsgroups', 'The original was not posted to a newsgroup.');
  },
};

export const NEWS_COMMANDS: readonly EditCommand[] = [insertNewsgroups, crossPost, setFollowupTo];
