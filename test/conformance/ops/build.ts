import { randomBytes } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { formatMailbox } from '@sealwax/shared/address/format';
import { buildSubmissions } from '@sealwax/shared/build/build-submissions';
import { checkDraft } from '@sealwax/shared/checks/run-checks';
import type { Draft } from '@sealwax/shared/draft/draft';
import { uniqueFileName } from '@sealwax/shared/draft/files';
import { getHeader, setHeader } from '@sealwax/shared/draft/headers';
import { mediaTypeOf } from '@sealwax/shared/draft/media-type';
import { draftFromText } from '@sealwax/shared/draft/text-form';
import type { Environment } from '@sealwax/shared/environment';
import { attachmentTag } from '@sealwax/shared/mml/frame';
import { namedFiles } from '@sealwax/shared/mml/named-files';
import { parseMml } from '@sealwax/shared/mml/parse';
import { keyringOf } from '../keyring';
import { readPaths, readText, USER, type Op } from '../op';

const environment: Environment = { now: () => new Date(), randomBytes };

function withSender(draft: Draft): Draft {
  if (getHeader(draft.headers, 'From') !== undefined) return draft;
  return { ...draft, headers: setHeader(draft.headers, 'From', formatMailbox(USER)) };
}

/** A file gets a tag at the end, unless the buffer has one for it already. */
async function withFiles(draft: Draft, paths: readonly string[]): Promise<Draft> {
  const named = namedFiles(parseMml(draft.body).nodes);
  const files = [...draft.files];
  for (const path of paths) {
    const name = named.includes(path) ? path : uniqueFileName(basename(path), files);
    files.push({ id: path, name, type: mediaTypeOf(name), size: (await stat(path)).size });
  }
  const tags = files.filter(({ name }) => !named.includes(name)).map(attachmentTag);
  return { ...draft, body: draft.body + tags.join(''), files };
}

export const build: Op = async (input, settings) => {
  const written = withSender(draftFromText(readText(input, 'buffer')));
  const draft = await withFiles(written, readPaths(input, 'files'));
  const findings = await checkDraft(draft, { settings, server: null });
  const error = findings.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);

  const keyring = await keyringOf(input);
  const { submissions } = await buildSubmissions(draft, {
    ...environment,
    settings,
    identities: [],
    keys: keyring.records,
    readFile: ({ id }) => readFile(id),
    protector: (method) => keyring.protector(method, settings),
  });
  return {
    submissions: submissions.map(({ from, to, bytes }) => ({
      from,
      to,
      raw: Buffer.from(bytes).toString('base64'),
    })),
  };
};
