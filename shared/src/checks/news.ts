import { mailboxesIn } from '../address/parse-list';
import type { Draft, Header } from '../draft/draft';
import { getHeader, getHeaders, removeHeader, setHeader } from '../draft/headers';
import { isArticle, recipientHeaders } from '../draft/kind';
import { GROUP_HEADERS, groupsFault, groupsIn } from '../news/newsgroups';
import { newsRouteOf } from '../news/route';
import type { CheckContext, Finding } from './finding';

const MOST_GROUPS_WITHOUT_FOLLOWUP = 3;
/** RFC 5536 section 3.1.3. */
const LONGEST_MESSAGE_ID = 250;

function finding(severity: Finding['severity'], message: string, name?: string): Finding {
  const place = name ? ({ kind: 'header', name } as const) : ({ kind: 'message' } as const);
  return { check: 'news', severity, message, place };
}

function fix(
  title: string,
  change: (headers: readonly Header[]) => Header[],
): Pick<Finding, 'fix'> {
  return { fix: { title, apply: (draft) => ({ ...draft, headers: change(draft.headers) }) } };
}

function* groupFindings({ headers }: Draft): Generator<Finding> {
  for (const name of GROUP_HEADERS) {
    const fault = groupsFault(headers, name);
    if (fault) yield finding('error', fault, name);
  }
  const groups = new Set(groupsIn(headers));
  const [first = ''] = groups;
  if (groups.size > MOST_GROUPS_WITHOUT_FOLLOWUP && !getHeader(headers, 'Followup-To')) {
    yield {
      ...finding(
        'warning',
        `Every answer will also go to all ${groups.size} groups.`,
        'Newsgroups',
      ),
      check: 'cross-post',
      ...fix(`Direct answers to ${first}`, (all) => setHeader(all, 'Followup-To', first)),
    };
  }
}

function* headerFindings({ headers }: Draft): Generator<Finding> {
  const subject = getHeader(headers, 'Subject');
  if (!subject) {
    yield { ...finding('error', 'A news article needs a subject.', 'Subject'), atSendOnly: true };
  } else if (subject.startsWith('cmsg ')) {
    const message = 'Some servers take a subject that starts with “cmsg” for a command.';
    yield { ...finding('warning', message, 'Subject'), check: 'control' };
  }
  if ((getHeader(headers, 'Message-ID') ?? '').length > LONGEST_MESSAGE_ID) {
    yield finding(
      'error',
      `An article’s Message-ID can have at most ${LONGEST_MESSAGE_ID} characters.`,
    );
  }
  if (getHeader(headers, 'Approved')) {
    yield {
      ...finding('warning', 'Only a group’s moderator should send an Approved header.'),
      check: 'approved',
      ...fix('Remove it', (all) => removeHeader(all, 'Approved')),
    };
  }
  for (const name of ['Control', 'Also-Control', 'Sendsys', 'Version']) {
    const command = getHeader(headers, name);
    if (!command || /^cancel\s/i.test(command)) continue;
    yield {
      ...finding(
        'warning',
        `“${name}: ${command}” is a command to every news server that gets it.`,
      ),
      check: 'control',
      ...fix('Remove it', (all) => removeHeader(all, name)),
    };
  }
  // RFC 5536 section 3.2.3.
  if (getHeader(headers, 'Control') && getHeader(headers, 'Supersedes')) {
    yield finding('error', 'An article cannot have both Control and Supersedes. Remove one.');
  }
}

/** With no group but a mail recipient, the draft is ordinary mail. */
export function isMeantAsNews(draft: Draft): boolean {
  const { headers } = draft;
  if (groupsIn(headers).length > 0) return true;
  const isAddressed = (name: string): boolean =>
    getHeaders(headers, name).flatMap(mailboxesIn).length > 0;
  return isArticle(draft) && !recipientHeaders(draft).some(isAddressed);
}

export function checkNews(draft: Draft, { settings }: CheckContext): Finding[] {
  const findings = [...groupFindings(draft), ...headerFindings(draft)];
  if (groupsIn(draft.headers).length === 0) {
    findings.unshift({
      ...finding('error', 'Name at least one newsgroup.', 'Newsgroups'),
      atSendOnly: true,
    });
  }
  const route = newsRouteOf(settings);
  if (route.kind === 'none') {
    findings.push({
      ...finding('error', route.reason),
      check: 'news-route',
      action: { kind: 'setting', title: 'Set up news posting', name: 'newsGateway' },
    });
  }
  return findings;
}
