import type { Draft } from '@sealwax/shared/draft/draft';
import { OPTION_HEADER_PREFIX } from '@sealwax/shared/draft/draft';
import { bodyOffset } from '@sealwax/shared/draft/text-form';
import { splitBody } from '@sealwax/shared/mml/frame';
import { readMessage } from '@sealwax/shared/read/read-message';
import { applyTemplate, type LibraryFile } from '@sealwax/shared/template/apply';
import type { Template } from '@sealwax/shared/template/template';
import { defaultFrom } from '../identities/default-from';
import { settings } from '../settings/settings.svelte';
import { listIdentities } from '../storage/identities';
import { environment } from '../worker/environment';
import { findEntry, isSameName, readEntry, type LibraryEntry } from './library';

const CORRESPONDENT = 'Ana Lind <ana@example.org>';
const ME = 'You <you@example.com>';
const ORIGINAL = [
  `From: ${CORRESPONDENT}`,
  `To: ${ME}`,
  'Subject: Lunch on Friday',
  'Date: Tue, 05 Mar 2024 10:00:00 +0000',
  'Message-ID: <sample@example.org>',
  '',
  'Shall we meet at noon?',
  '',
].join('\r\n');

export interface Sample extends Pick<Draft, 'headers' | 'files'> {
  readonly text: string;
}

function standIn(label: string): Promise<LibraryFile> {
  const bytes = new TextEncoder().encode(`[${label}]`);
  return Promise.resolve({ name: label, type: 'text/plain', bytes });
}

/** What the template makes of a sample message. It asks nothing, and runs no script. */
export async function sampleOf(
  { source, standardFor }: Pick<Template, 'source' | 'standardFor'>,
  files: readonly LibraryEntry[],
): Promise<Sample> {
  const from = { name: 'From', value: (await defaultFrom()) || ME };
  const prefix = standardFor === 'forward' ? 'Fwd: ' : standardFor === 'new' ? '' : 'Re: ';
  const headers = [
    from,
    { name: 'To', value: CORRESPONDENT },
    { name: 'Subject', value: `${prefix}Lunch on Friday` },
  ];
  const caret = bodyOffset({ headers });
  const { draft } = await applyTemplate(
    source,
    { draft: { headers, body: '', files: [] }, selection: { anchor: caret, head: caret } },
    {
      ...environment,
      settings: settings(),
      identities: await listIdentities(),
      original:
        standardFor === 'new' ? undefined : await readMessage(new TextEncoder().encode(ORIGINAL)),
      library: {
        async find(name) {
          const entry =
            files.find((file) => isSameName(file.name, name)) ?? (await findEntry(name));
          return entry && readEntry(entry);
        },
        pick: () => standIn('the file that you choose'),
      },
      ask: (label) => Promise.resolve(`[${label}]`),
      runCommand: (name) => Promise.resolve(`[output of ${name}]`),
      attach: ({ name, type, bytes }) => ({ id: name, name, type, size: bytes.length }),
    },
  );
  return {
    headers: draft.headers.filter(
      ({ name, value }) =>
        !name.startsWith(OPTION_HEADER_PREFIX) && !(name === from.name && value === from.value),
    ),
    files: draft.files,
    text: splitBody(draft.body).text,
  };
}
