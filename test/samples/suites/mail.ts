import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { mailboxesIn } from '@sealwax/shared/address/parse-list';
import type { Draft } from '@sealwax/shared/draft/draft';
import { getHeader } from '@sealwax/shared/draft/headers';
import type { Original } from '@sealwax/shared/read/original';
import { readMessage } from '@sealwax/shared/read/read-message';
import { citationSteps } from '@sealwax/shared/respond/cite';
import { respond } from '@sealwax/shared/respond/respond';
import { simpleParser, type ParsedMail } from 'mailparser';
import { contextWith, send } from '../../support/responses';
import type { Suite, Verdict } from '../suite';

const KINDS = ['reply', 'wide-reply', 'forward', 'forward-inline'] as const;
const context = { ...contextWith(), ask: () => Promise.resolve(true) };

/** Without the option, an inline message is merged into the text around it. */
const parse = (bytes: Uint8Array): Promise<ParsedMail> =>
  simpleParser(Buffer.from(bytes), { ignoreEmbedded: true } as object);

const letters = (text = ''): string => text.replace(/[\s>]+/g, '');
const withCrlf = (bytes: Uint8Array): string =>
  Buffer.from(bytes).toString('latin1').replace(/\r?\n/g, '\r\n');

function demand(holds: boolean, defect: string): void {
  if (!holds) throw new Error(defect);
}

function cited(draft: Draft, original: Original): Draft {
  const state = { draft, selection: { anchor: 0, head: 0 } };
  return citationSteps(state, original, context.settings).at(-1)?.draft ?? draft;
}

async function checkFiles(kind: string, original: Original, parsed: ParsedMail): Promise<void> {
  const sent = parsed.attachments.map(({ content }) => content);
  if (kind === 'forward') {
    demand(sent.length === 1, 'the original is not the one attachment');
    const enclosed = sent[0] ?? Buffer.of();
    demand(withCrlf(enclosed).includes(withCrlf(original.root.body)), 'the body changed');
    const before = await parse(Buffer.from(withCrlf(original.root.source), 'latin1'));
    const after = await parse(Buffer.from(withCrlf(enclosed), 'latin1'));
    const sums = (mail: ParsedMail): string => mail.attachments.map((file) => file.checksum).join();
    demand(sums(before) === sums(after), 'the enclosed attachments changed');
  } else if (kind === 'forward-inline') {
    demand(letters(parsed.text).includes(letters(original.text)), 'the text changed');
    for (const { filename, bytes } of original.attachments) {
      demand(
        sent.some((content) => content.equals(bytes)),
        `${filename} changed`,
      );
    }
  }
}

async function checkResponse(kind: (typeof KINDS)[number], original: Original): Promise<void> {
  const response = await respond(kind, original, context);
  const isReply = kind.endsWith('reply');
  const draft = isReply ? cited(response.draft, original) : response.draft;
  const To = getHeader(draft.headers, 'To') ?? '';
  const values = { To: To === '' ? 'bo@example.org' : To };
  const { sent, wire } = await send({ ...response, draft }, values);
  demand(!/\r(?!\n)|(?<!\r)\n|\0|^.{999}/m.test(wire), 'a line is not fit for SMTP');

  const parsed = await parse(sent[0]?.bytes ?? Buffer.of());
  demand(parsed.from?.value[0]?.address === 'ada@example.org', 'the sender changed');
  demand(parsed.messageId !== undefined && parsed.date !== undefined, 'no Message-ID or Date');
  demand(
    letters(parsed.subject) === letters(getHeader(draft.headers, 'Subject')),
    'the subject changed',
  );
  const recipients = [parsed.to ?? []].flat().flatMap(({ value }) => value);
  demand(recipients.length === mailboxesIn(values.To).length, 'the recipients changed');
  if (isReply) demand(letters(parsed.text) === letters(draft.body), 'the quotation changed');
  else await checkFiles(kind, original, parsed);
}

async function verdictOf(name: string, check: () => Promise<void>): Promise<Verdict> {
  try {
    await check();
    return { kind: 'same' };
  } catch (error) {
    return { kind: 'failed', detail: `${name}: ${String(error)}` };
  }
}

export const mailSuite: Suite = {
  name: 'Messages opened, answered and forwarded',
  path: '.',
  async *run(folder) {
    const names = await readdir(folder, { recursive: true });
    for (const name of names.filter((path) => /^mail-.*\.eml$/.test(path)).sort()) {
      const bytes = await readFile(join(folder, name));
      for (const kind of KINDS) {
        yield await verdictOf(`${kind} of ${name}`, async () =>
          checkResponse(kind, await readMessage(bytes)),
        );
      }
    }
  },
};
