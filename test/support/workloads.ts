import { MessageScanner } from '@sealwax/relay/submission/message-scanner';
import { formatAddressList } from '@sealwax/shared/address/format';
import { parseAddressList } from '@sealwax/shared/address/parse-list';
import { buildSubmissions } from '@sealwax/shared/build/build-submissions';
import { checkDraft } from '@sealwax/shared/checks/run-checks';
import { toMailrc, toVCard } from '@sealwax/shared/contacts/export';
import { readContacts } from '@sealwax/shared/contacts/read-contacts';
import { refillSelection } from '@sealwax/shared/edit/refill';
import { mboxEntry } from '@sealwax/shared/export/mbox';
import { MailError } from '@sealwax/shared/mail-error';
import { htmlToMarkdown } from '@sealwax/shared/markdown/from-html';
import { encodeFlowed } from '@sealwax/shared/mime/flowed';
import { parseMml } from '@sealwax/shared/mml/parse';
import { openFile } from '@sealwax/shared/read/files/open-file';
import { threadEntries } from '@sealwax/shared/read/files/threads';
import { readMessage } from '@sealwax/shared/read/read-message';
import { decodeFlowed } from '@sealwax/shared/read/text/flowed';
import { draftFromMailto } from '@sealwax/shared/respond/mailto';
import { respond } from '@sealwax/shared/respond/respond';
import { applyTemplate } from '@sealwax/shared/template/apply';
import { buildContext, draftOf, type MessageInput } from './build-message';

/** A reader, writer or check, with the pieces that its inputs are made of. */
export interface Workload {
  readonly name: string;
  /** Fuzzing strings these together at random; the benchmark repeats each. */
  readonly pieces: readonly string[];
  run(input: string): unknown;
}

const context = {
  ...buildContext({}),
  ask: () => Promise.resolve(true),
  protector: () => Promise.reject(new MailError('no-signing-key', 'There are no keys here.')),
};
const { settings } = context;
const bytes = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(text);
const nothing = (): Promise<undefined> => Promise.resolve(undefined);
const words = (text: string): string[] => text.split(' ');

const HEAD = 'From: Ana <ana@example.org>\nTo: ada@example.org\nSubject: Plan\n';
const BASIC = ['a', 'word ', ' ', '\t', '\n', '\r', '\r\n', 'é', '予', '\0', '\ud83d'];
const TEXT = [
  ...BASIC,
  ...['A line of ordinary text.\n', '> Quoted text.\n', '> ', '-- \n', '- ', 'From ', 'a.', '1 '],
  ...words('> . - : @ http://example.org/'),
];
const ADDRESSES = [
  ...BASIC,
  ...['Ana Lind <ana@example.org>, ', 'Lind, Ana <ana@example.org>; ', 'zoë@bücher.example\n'],
  ...words('a@ @ . , ; : " \\ ( ) < > [ ] mailto: =?utf-8?q?a?= xn--'),
];
const MML = [
  ...BASIC,
  ...['<#part type=text/plain>\nText\n<#/part>\n', '<#multipart type=mixed>\n', '<#part a="'],
  ...['<#secure mode=sign>\n', '<#mml>\nSubject: a\n\n', '<#part ', ' a=b', '<#external name=a>'],
  ...words('<# <#! <#/part> <#/multipart> <#/mml> > " \\'),
];
const TEMPLATE = [
  ...BASIC,
  ...words('$subject $(message:firstname) $(header:X-A?b) $(ask:A) $( ${ $` $< $ $$ $cursor'),
  ...words('$(date+20) $(file: $(cmd:whoami) ) } ` < : ? , " \\ + - = ! 9 ⟦'),
];
const HTML = [
  ...BASIC,
  ...words('<p>Text</p> <blockquote> </blockquote> <ul><li> <br> <b> <pre> <table><td> < &amp; &'),
  ...['<a href="http://example.org/">link</a>', '<!--', '<a b="'],
];
const HEADERS = [
  ...BASIC,
  ...['X-A: b\n', 'Cc: bo@example.org\n', 'References: <a@b>\n', ' <a@b>\n', 'Re: ', ' (was: a'],
  ...['=?utf-8?q?=C3=A9?= ', 'Content-Type: text/plain; a*0=b', '; a*1="c"', '=?', '(', '"', ':'],
];
const PARTS = [
  '--b\nContent-Type: text/plain\n\nText\n',
  '--b\nContent-Type: image/png; name=a.png\nContent-Transfer-Encoding: base64\n\nAAAA\n',
  ...['--b\n', '--b--\n', '--', '\n', 'Content-Type: message/rfc822\n\n', 'begin 644 a\n', '='],
];
const MBOX = [
  ...BASIC,
  `From ana@example.org Mon Jan  5 10:00:00 2026\n${HEAD}Message-ID: <a@b>\n\nText\n\n`,
  ...['From ', '>From a\n', '\nFrom a Mon Jan  5 10:00:00 2026\n', 'In-Reply-To: <a@b>\n', '>'],
];

async function checkAndBuild(input: MessageInput): Promise<unknown> {
  await checkDraft(draftOf(input), { settings, server: null });
  return buildSubmissions(draftOf(input), context);
}

async function readAndAnswer(source: string): Promise<void> {
  const original = await readMessage(bytes(source));
  for (const kind of ['wide-reply', 'forward-inline', 'edit-as-new'] as const)
    await respond(kind, original, context);
}

function contactsIn(name: string, start: string, pieces: readonly string[]): Workload {
  return {
    name: `Contacts, ${name}`,
    pieces: [...BASIC, ...pieces, '"', ',', ';', '\\'],
    async run(input) {
      const { contacts } = await readContacts(bytes(start + input));
      return [toVCard(contacts), toMailrc(contacts)];
    },
  };
}

export const WORKLOADS: readonly Workload[] = [
  {
    name: 'Address lists',
    pieces: ADDRESSES,
    run: (input) => formatAddressList(parseAddressList(input)),
  },
  {
    name: 'Checking and writing recipients',
    pieces: ADDRESSES,
    run: (To) => checkAndBuild({ headers: { To } }),
  },
  {
    name: 'Checking and writing a subject',
    pieces: HEADERS,
    run: (Subject) => checkAndBuild({ headers: { Subject } }),
  },
  { name: 'Checking and writing text', pieces: TEXT, run: (body) => checkAndBuild({ body }) },
  { name: 'Checking and writing parts', pieces: MML, run: (body) => checkAndBuild({ body }) },
  {
    name: 'Checking and writing Markdown',
    pieces: [...TEXT, ...words('**a** * _ ` ``` [a](b) [ ![ |a # < \\')],
    run: (body) => checkAndBuild({ body, headers: { 'X-Sealwax-Format': 'markdown' } }),
  },
  { name: 'MML', pieces: MML, run: parseMml },
  {
    name: 'Flowed text',
    pieces: TEXT,
    run: (input) => [encodeFlowed(input, 72), decodeFlowed(input, true)],
  },
  {
    name: 'Refilling',
    pieces: TEXT,
    run: (text) => refillSelection({ text, anchor: 0, head: text.length }, settings),
  },
  {
    name: 'Templates',
    pieces: TEMPLATE,
    run: (input) =>
      applyTemplate(
        input,
        { draft: draftOf({}), selection: { anchor: 0, head: 0 } },
        {
          ...context,
          library: { find: nothing, pick: nothing },
          ask: () => Promise.resolve('answer'),
          attach: ({ name, type }) => ({ id: name, name, type, size: 0 }),
        },
      ),
  },
  { name: 'Answering text', pieces: TEXT, run: (input) => readAndAnswer(`${HEAD}\n${input}`) },
  {
    name: 'Answering headers',
    pieces: HEADERS,
    run: (input) => readAndAnswer(`${HEAD.trim()}${input}\n\nText\n`),
  },
  {
    name: 'Answering HTML',
    pieces: HTML,
    run: (input) => readAndAnswer(`${HEAD}Content-Type: text/html\n\n${input}`),
  },
  {
    name: 'Answering parts',
    pieces: PARTS,
    run: (input) => readAndAnswer(`${HEAD}Content-Type: multipart/mixed; boundary=b\n\n${input}`),
  },
  { name: 'Pasted HTML', pieces: HTML, run: htmlToMarkdown },
  {
    name: 'Reading and writing mbox',
    pieces: MBOX,
    async run(input) {
      const entry = mboxEntry(bytes(`${HEAD}\n${input}`), 'ana@example.org', new Date(0));
      const opened = await openFile(new Blob([entry, input]));
      return opened.kind === 'message' || [threadEntries(opened.entries), await opened.read(0)];
    },
  },
  {
    name: 'mailto: links',
    pieces: [...BASIC, ...words('a@b, ? & = % %0A %C3 body= &cc=a@b &subject=a #')],
    run: (input) => draftFromMailto(`mailto:${input}`),
  },
  contactsIn('vCard', 'BEGIN:VCARD\n', [
    ...['FN:Ana\nEMAIL:ana@example.org\nEND:VCARD\nBEGIN:VCARD\n', 'EMAIL:a@b.example\n', '\n a'],
    ...['BEGIN:VCARD\n', 'END:VCARD\n', 'N;ENCODING=QUOTED-PRINTABLE:', '=\n', ':', 'MEMBER:a\n'],
  ]),
  contactsIn('CSV', 'Name,E-mail Address\n', ['Ana,ana@example.org\n', ' ::: a@b.example']),
  contactsIn('aliases', 'alias a ', ['a@b.example\nalias b ', 'b ', '\\\n', '#', '<', '(']),
  {
    name: "The relay's scan",
    pieces: [...BASIC, 'X-A: b\r\n', ' b\r\n', '\r\nText', 'From: a@b\r\n', 'Bcc:', ':', '<', '('],
    run(input) {
      const scanner = new MessageScanner();
      scanner.scan(Buffer.from(`From: ada@example.org\r\n${input}`));
      scanner.end();
    },
  },
];

/** Bad input may be refused, by an error that says why. Any other error is a fault of ours. */
export async function runOrRefuse({ run }: Workload, input: string): Promise<void> {
  try {
    await run(input);
  } catch (error) {
    const kind = error instanceof Error ? error.constructor.name : '';
    if (kind !== 'MailError' && kind !== 'Refusal') throw error;
  }
}
