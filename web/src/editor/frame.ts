import { invertedEffects } from '@codemirror/commands';
import { StateEffect, StateField, type Extension } from '@codemirror/state';
import type { Draft, DraftFile, Header } from '@sealwax/shared/draft/draft';
import { isNamed, removeHeader } from '@sealwax/shared/draft/headers';
import { joinBody, splitBody } from '@sealwax/shared/mml/frame';

/**
 * All of a draft but its prose. The security tag and attachments stay out of the editor's text, so
 * that selecting everything and typing over it cannot drop them.
 */
export interface Frame {
  readonly headers: readonly Header[];
  readonly secure: string;
  readonly attachments: readonly string[];
  readonly files: readonly DraftFile[];
}

export function splitDraft({ headers, body, files }: Draft): { frame: Frame; text: string } {
  const { secure, text, attachments } = splitBody(body);
  return { frame: { headers, secure, attachments, files }, text };
}

export function joinDraft({ headers, secure, attachments, files }: Frame, text: string): Draft {
  return { headers, body: joinBody({ secure, text, attachments }), files };
}

function same(a: unknown, b: unknown): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}

function rebaseHeaders(
  current: readonly Header[],
  from: readonly Header[],
  to: readonly Header[],
): readonly Header[] {
  if (same(current, from)) return to;
  let headers = current;
  for (const name of new Set([...from, ...to].map((header) => header.name.toLowerCase()))) {
    const named = (header: Header): boolean => isNamed(header, name);
    if (same(from.filter(named), to.filter(named))) continue;
    const index = headers.findIndex(named);
    headers = removeHeader(headers, name).toSpliced(
      index === -1 ? headers.length : index,
      0,
      ...to.filter(named),
    );
  }
  return headers;
}

function rebaseList<Item>(
  current: readonly Item[],
  from: readonly Item[],
  to: readonly Item[],
): readonly Item[] {
  if (same(current, from)) return to;
  const has = (list: readonly Item[], item: Item): boolean =>
    list.some((other) => same(other, item));
  return [
    ...current.filter((item) => has(to, item) || !has(from, item)),
    ...to.filter((item) => !has(from, item) && !has(current, item)),
  ];
}

/** Applies only what differs between two frames, so that an undo keeps later edits of other fields. */
export function rebaseFrame(current: Frame, from: Frame, to: Frame): Frame {
  return {
    headers: rebaseHeaders(current.headers, from.headers, to.headers),
    secure: from.secure === to.secure ? current.secure : to.secure,
    attachments: rebaseList(current.attachments, from.attachments, to.attachments),
    files: rebaseList(current.files, from.files, to.files),
  };
}

const changeFrame = StateEffect.define<{ from: Frame; to: Frame }>();

export function frameEffects(from: Frame, to: Frame): StateEffect<unknown>[] {
  return same(from, to) ? [] : [changeFrame.of({ from, to })];
}

export const frameField = StateField.define<Frame>({
  create: () => ({ headers: [], secure: '', attachments: [], files: [] }),
  update: (frame, { effects }) =>
    effects
      .filter((effect) => effect.is(changeFrame))
      .reduce((current, { value }) => rebaseFrame(current, value.from, value.to), frame),
});

/** Keeps the frame in the editor's state, so that one undo covers a change to headers and text. */
export function withFrame(frame: Frame): Extension {
  return [
    frameField.init(() => frame),
    invertedEffects.of(({ effects }) =>
      effects
        .filter((effect) => effect.is(changeFrame))
        .map(({ value }) => changeFrame.of({ from: value.to, to: value.from })),
    ),
  ];
}
