import type { Draft } from '../draft/draft';
import { outdatedFillings } from '../template/fill-gaps';
import { gapsIn, headersWithGaps } from '../template/gaps';
import type { Finding, Place } from './finding';

function unfilled(mark: string, place: Place): Finding {
  return {
    check: 'gap',
    severity: 'warning',
    message: `The template’s gap ${mark} is not filled in. Type over it, or it is sent as it stands.`,
    place,
    atSendOnly: true,
  };
}

export function checkGaps(draft: Draft): Finding[] {
  const inHeaders = headersWithGaps(draft).flatMap(({ name, value }) =>
    gapsIn(value).map(({ from, to }) => unfilled(value.slice(from, to), { kind: 'header', name })),
  );
  const inBody = gapsIn(draft.body).map((range) =>
    unfilled(draft.body.slice(range.from, range.to), { kind: 'body', range }),
  );
  const outdated = outdatedFillings(draft).map(({ mark, text, place, range }): Finding => ({
    check: 'gap',
    severity: 'warning',
    message: `The template wrote “${text.trim()}” for ${mark}, but the ${mark.includes('subject') ? 'subject has' : 'recipients have'} changed since.`,
    place: place === '' ? { kind: 'body', range } : { kind: 'header', name: place },
    atSendOnly: true,
  }));
  return [...inHeaders, ...inBody, ...outdated];
}
