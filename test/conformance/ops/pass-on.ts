import { buildSubmissions } from '@sealwax/shared/build/build-submissions';
import type { Draft, Header } from '@sealwax/shared/draft/draft';
import { getHeader, setHeader } from '@sealwax/shared/draft/headers';
import { messageIdsIn } from '@sealwax/shared/mime/id-field';
import { splitBody } from '@sealwax/shared/mml/frame';
import { unquoteMml } from '@sealwax/shared/mml/quote';
import { readMessage } from '@sealwax/shared/read/read-message';
import { FORWARD_LINE } from '@sealwax/shared/respond/forward/forward';
import { PASS_ON, type PassOnKind } from '@sealwax/shared/respond/pass-on';
import type { Response } from '@sealwax/shared/respond/response';
import type { Settings } from '@sealwax/shared/settings/schema';
import { readText, type Input, type Op } from '../op';
import { addressesOf, describeResponse, readOriginal, responseContext } from '../response-context';

async function run(kind: PassOnKind, input: Input, settings: Settings): Promise<Response> {
  return PASS_ON[kind].respond(await readOriginal(input), responseContext(input, settings));
}

function namesOf(headers: readonly Pick<Header, 'name'>[]): string[] {
  const names = new Set(headers.map(({ name }) => name.toLowerCase()));
  return [...names].filter((name) => !/^(?:mime-version$|content-|resent-)/.test(name)).sort();
}

function describe(draft: Draft, text = unquoteMml(splitBody(draft.body).text)): object {
  return {
    ...describeResponse(draft),
    headerNames: namesOf(draft.headers),
    body: text.replace(/\n+$/, ''),
  };
}

const forward: Op = async (input, settings) => {
  const { draft, contents } = await run('forward', input, settings);
  const [, pasted] = draft.body.split(FORWARD_LINE);
  const [enclosed = new Uint8Array()] = contents.values();
  const lines = pasted?.split('\n\n')[0]?.match(/^[^:\n]+/gm) ?? [];
  const headers = pasted ? lines.map((name) => ({ name })) : (await readMessage(enclosed)).headers;
  return { ...describeResponse(draft), asMime: !pasted, forwardedHeaderNames: namesOf(headers) };
};

/** Describes the message as it would be sent. */
const resend: Op = async (input, settings) => {
  const { draft, contents } = await run('resend', input, settings);
  const headers = setHeader(draft.headers, 'Resent-To', readText(input, 'address'));
  const { submissions } = await buildSubmissions(
    { ...draft, headers },
    {
      ...responseContext(input, settings),
      keys: [],
      readFile: ({ id }) => Promise.resolve(contents.get(id) ?? new Uint8Array()),
      protector: () => Promise.reject(new Error('A resend is never signed.')),
    },
  );
  const sent = await readMessage(submissions[0]?.bytes ?? new Uint8Array());
  const newest = (name: string): string[] =>
    addressesOf({ headers: [{ name, value: getHeader(sent.headers, name) ?? '' }] }, name);
  return {
    ...describe({ ...draft, headers: sent.headers }, sent.text),
    resentFrom: newest('Resent-From'),
    resentTo: newest('Resent-To'),
  };
};

const bounce: Op = async (input, settings) =>
  describe((await run('recover', input, settings)).draft);

const supersede: Op = async (input, settings) => {
  const { draft } = await run('supersede', input, settings);
  return {
    ...describe(draft),
    supersedes: messageIdsIn(getHeader(draft.headers, 'Supersedes') ?? ''),
  };
};

const cancel: Op = async (input, settings) => {
  const { draft } = await run('cancel', input, settings);
  // Where Emacs asks, Sealwax shows the draft and waits for Send.
  if (input.answer === false) throw new Error('The cancel message was not sent.');
  return { ...describe(draft), control: getHeader(draft.headers, 'Control') };
};

export const PASS_ON_OPS: readonly [string, Op][] = Object.entries({
  forward,
  resend,
  bounce,
  supersede,
  cancel,
});
