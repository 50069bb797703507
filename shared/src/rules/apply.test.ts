import { describe, expect, it } from 'vitest';
import { getHeader } from '../draft/headers';
import { securityOf } from '../mml/frame';
import { DEFAULT_SETTINGS } from '../settings/schema';
import { applyMatchingRules } from './apply';
import { checkRule } from './check-rule';
import { readHeaderLines } from './header-lines';
import { matchingRules } from './match';

const draftOf = (headers, body = 'Hello\n') => ({
  headers: readHeaderLines(headers),
  body,
  files: [],
});
const to = (pattern) => ({ kind: 'recipient', pattern });
const rule = (fields) => ({
  id: 'r',
  name: 'Work',
  enabled: true,
  position: 0,
  condition: to('example.org'),
  headers: [],
  ...fields,
});
const identity = (id, fields) => ({
  id,
  name: '',
  address: `${id}@example.net`,
  otherAddresses: [],
  cancelSecret: '',
  ...fields,
});
const identities = [
  identity('home', { signature: 'At home' }),
  identity('work', { signature: 'At work' }),
];
const apply = (rules, draft) =>
  applyMatchingRules(rules, draft, {
    identities,
    templates: [{ id: 't', name: 'Brief' }],
    settings: DEFAULT_SETTINGS,
  });
const matches = (condition, headers, original) =>
  matchingRules([rule({ condition })], draftOf(headers), original).length === 1;

describe('matching', () => {
  it.each([
    ['example.org', 'Bcc: Ana <ANA@Example.ORG>', true],
    ['@example.org', 'To: Team: ana@example.org;', true],
    ['example.org', 'To: ana@example.org.uk', false],
    ['example.org', 'To: ana@notexample.org', false],
    ['example.org', 'To: "x@example.org" <ana@example.com>', false],
    ['*.example.org', 'To: ana@mail.example.org', true],
    ['bo@example.com, "Lind, Ana" <ana@example.org>', 'To: ana@example.org', true],
    ['bo@example.com, Ana Lind <ana@example.org>', 'To: bo@example.com', true],
    ['bücher.example', 'To: ana@xn--bcher-kva.example', true],
    ['ana+*@example.org', 'To: ana+list@example.org', true],
    ['*', 'To:', false],
  ])('%s against %s is %s', (pattern, headers, expected) => {
    expect(matches(to(pattern), headers)).toBe(expected);
  });

  it('takes each newsgroup whole', () => {
    const group = (pattern) =>
      matches({ kind: 'newsgroup', pattern }, 'Newsgroups: de.test,comp.lang.c');
    expect(['comp.lang.*', 'de.test', 'comp.lang'].map(group)).toEqual([true, true, false]);
  });

  it('looks for a header in the original alone', () => {
    const condition = { kind: 'header', name: 'list-id', pattern: 'DEV.example' };
    const headers = 'List-Id: <dev.example.org>';
    expect(matches(condition, '', draftOf(headers))).toBe(true);
    expect(matches(condition, headers)).toBe(false);
  });
});

describe('acting', () => {
  it('swaps the sender and signature, and says so', () => {
    const start = draftOf('From: home@example.net\nTo: ana@example.org', 'Hello\n\n-- \nAt home\n');
    const { draft, notes, templateId } = apply(
      [rule({ identityId: 'work', templateId: 't' })],
      start,
    );
    expect(getHeader(draft.headers, 'From')).toBe('work@example.net');
    expect(draft.body).toBe('Hello\n\n-- \nAt work\n');
    expect(templateId).toBe('t');
    expect(notes).toEqual([
      'The rule “Work” sends as work@example.net, uses the template “Brief”.',
    ]);
  });

  it('adds a recipient once, who can set off another rule', () => {
    const copy = rule({ headers: readHeaderLines('cc: bo@example.com, cy@example.com') });
    const german = rule({ condition: to('cy@example.com'), language: 'de' });
    const { draft } = apply([german, copy], draftOf('To: ana@example.org\nCc: BO@example.com'));
    expect(getHeader(draft.headers, 'Cc')).toBe('BO@example.com, cy@example.com');
    expect(getHeader(draft.headers, 'Content-Language')).toBe('de');
  });

  it('never turns encryption off', () => {
    const start = draftOf('To: ana@example.org', '<#secure method=smime mode=encrypt>\nHello\n');
    const { draft } = apply([rule({ identityId: 'work', securityMode: 'sign' })], start);
    expect(securityOf(draft.body)).toMatchObject({ method: 'smime', mode: 'signencrypt' });
  });

  it('leaves out a rule that is off, and reports an identity that is gone', () => {
    const rules = [rule({ enabled: false, language: 'de' }), rule({ identityId: 'gone' })];
    expect(apply(rules, draftOf('To: ana@example.org')).notes).toEqual([
      'The rule “Work” names an identity that no longer exists.',
    ]);
  });
});

it('names what is wrong with a rule', () => {
  expect(() => readHeaderLines('A: b\nnonsense')).toThrow('Line 2');
  expect(() => readHeaderLines('Content-Type: text/html')).toThrow('itself');
  expect(() => checkRule(rule({}))).toThrow('at least one thing');
  expect(() => checkRule(rule({ headers: readHeaderLines('Cc: bo@') }))).toThrow('in Cc');
});
