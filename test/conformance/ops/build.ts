import { randomBytes, randomUUID } from 'node:crypto';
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
import { ownKeysFor, signingKeyFor } from '@sealwax/shared/security/key-record';
import { openPgpProtector } from '@sealwax/shared/security/openpgp/protector';
import { readKeyFile } from '@sealwax/shared/security/openpgp/read-key-file';
import { unlockKey } from '@sealwax/shared/security/openpgp/unlock-key';
import type { Protector } from '@sealwax/shared/security/protector';
import { readText, USER, type Input, type Op } from '../op';

const environment: Environment = { now: () => new Date(), randomBytes };

function readPaths(input: Input, key: string): string[] {
  const value = input[key] ?? [];
  if (Array.isArray(value) && value.every((path) => typeof path === 'string')) return value;
  throw new Error(`input.${key} must be a list of paths.`);
}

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

/** Imports the key files and unlocks the sender's key, as a user would before signing. */
async function protectorFor(input: Input): Promise<Protector> {
  // A key is never held without a passphrase, so one that has none is given a throwaway one.
  const passphrase = readText(input, 'passphrase', '') || randomUUID();
  const contents = await Promise.all(
    readPaths(input, 'keys').map(async (path) =>
      readKeyFile(await readFile(path), environment, { newPassphrase: passphrase }),
    ),
  );
  const records = contents.flatMap((file) => file.records);
  const [refusal] = contents.flatMap((file) => file.refused);
  if (refusal && records.length === 0) throw new Error(refusal.message);
  return {
    async signDetached(content, sender) {
      const record =
        (await signingKeyFor(records, sender, environment.now())) ??
        (await ownKeysFor(records, sender))[0];
      const keys = record ? [await unlockKey(record, passphrase, environment)] : [];
      return openPgpProtector(keys, environment).signDetached(content, sender);
    },
  };
}

export const build: Op = async (input, settings) => {
  const written = withSender(draftFromText(readText(input, 'buffer')));
  const draft = await withFiles(written, readPaths(input, 'files'));
  const findings = await checkDraft(draft, { settings, server: null });
  const error = findings.find(({ severity }) => severity === 'error');
  if (error) throw new Error(error.message);

  const { submissions } = await buildSubmissions(draft, {
    ...environment,
    settings,
    identities: [],
    keys: [],
    readFile: ({ id }) => readFile(id),
    protector: () => protectorFor(input),
  });
  return {
    submissions: submissions.map(({ from, to, bytes }) => ({
      from,
      to,
      raw: Buffer.from(bytes).toString('base64'),
    })),
  };
};
