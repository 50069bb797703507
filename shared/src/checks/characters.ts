import { applyReplacements } from '../address/convert-domains';
import type { Draft } from '../draft/draft';
import { getHeader, setHeader } from '../draft/headers';
import type { Range } from '../mail-error';
import { holdsDiff } from '../mime/holds-diff';
import type { Settings } from '../settings/schema';
import type { CheckContext, Finding } from './finding';
import { hasRightToLeft, isOverride, oddCharactersIn, type OddCharacter } from './odd-characters';
import { ownText, type Line } from './own-text';

type Kind = OddCharacter['kind'];

const KINDS: readonly Kind[] = ['invisible', 'illegible'];
const MOST_UNDERLINED = 100;

function oddIn(lines: readonly Line[]): OddCharacter[] {
  let rightToLeft: boolean | undefined;
  const isRightToLeft = (): boolean =>
    (rightToLeft ??= lines.some(({ text }) => hasRightToLeft(text)));
  return lines.flatMap(({ from, text }) =>
    oddCharactersIn(text, isRightToLeft).map((odd) => ({ ...odd, index: from + odd.index })),
  );
}

function oddInBody({ body }: Draft, settings: Settings): OddCharacter[] {
  const { lines, signature } = ownText(body, settings);
  return oddIn(lines.concat(signature)).sort((a, b) => a.index - b.index);
}

function without(text: string, all: readonly OddCharacter[], kind: Kind): string {
  const cuts = all
    .filter((odd) => odd.kind === kind)
    .map(({ index, character }) => ({ from: index, to: index + character.length, text: '' }));
  return applyReplacements(text, cuts);
}

/** With its neighbours, since a character of no width cannot be underlined. */
function visibleRange({ index, character }: OddCharacter, body: string): Range {
  const end = index + character.length;
  const before = /.$/u.exec(body.slice(Math.max(index - 2, 0), index))?.[0] ?? '';
  const after = /^./u.exec(body.slice(end, end + 2))?.[0] ?? '';
  return { from: index - before.length, to: end + after.length };
}

function describe(where: string, found: readonly OddCharacter[], first: OddCharacter): string {
  const override = found.find(({ character }) => isOverride(character));
  const code = ((override ?? first).character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  const name = `U+${code.padStart(4, '0')}`;
  const adjective = first.kind === 'invisible' ? 'invisible' : 'unprintable';
  const what =
    found.length === 1
      ? `an ${adjective} character (${name})`
      : `${found.length} ${adjective} characters, such as ${name}`;
  return `${where} has ${what}.${override ? ' It can make text read in another order.' : ''}`;
}

function removal(count: number, apply: (draft: Draft) => Draft): Finding['fix'] {
  return { title: count === 1 ? 'Remove it' : 'Remove them', apply };
}

function bodyFindings(draft: Draft, settings: Settings): Finding[] {
  const all = oddInBody(draft, settings);
  // A patch must keep every byte, so only what can disguise its code is pointed out.
  const isPatch = all.length > 0 && holdsDiff(draft.body);
  return KINDS.flatMap((kind): Finding[] => {
    const found = all.filter((odd) => odd.kind === kind && (!isPatch || isOverride(odd.character)));
    const [first] = found;
    if (!first) return [];
    const remove = (now: Draft): Draft => ({
      ...now,
      body: without(now.body, oddInBody(now, settings), kind),
    });
    return [
      {
        check: kind,
        severity: 'warning',
        message: describe('The text', found, first),
        place: { kind: 'body', range: visibleRange(first, draft.body) },
        alsoAt: found.slice(1, MOST_UNDERLINED).map((odd) => visibleRange(odd, draft.body)),
        fix: isPatch ? undefined : removal(found.length, remove),
      },
    ];
  });
}

function subjectFindings({ headers }: Draft): Finding[] {
  const all = oddIn([{ from: 0, text: getHeader(headers, 'Subject') ?? '' }]);
  // A reply's subject is the other person's, flaws and all.
  const isInherited = /^(?:re|fwd?):/i.test(getHeader(headers, 'Subject') ?? '');
  return KINDS.flatMap((kind): Finding[] => {
    const found = all.filter((odd) => odd.kind === kind);
    const [first] = found;
    if (!first || (isInherited && !found.some(({ character }) => isOverride(character)))) return [];
    const remove = (now: Draft): Draft => {
      const text = getHeader(now.headers, 'Subject') ?? '';
      const subject = without(text, oddIn([{ from: 0, text }]), kind);
      return { ...now, headers: setHeader(now.headers, 'Subject', subject) };
    };
    return [
      {
        check: kind,
        severity: 'warning',
        message: describe('The subject', found, first),
        place: { kind: 'header', name: 'Subject' },
        fix: removal(found.length, remove),
      },
    ];
  });
}

export function checkCharacters(draft: Draft, { settings }: CheckContext): Finding[] {
  return [...subjectFindings(draft), ...bodyFindings(draft, settings)];
}
