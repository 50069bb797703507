import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import {
  placeOf,
  type TeamFault,
  type TeamFile,
  type TeamFolder,
} from '@sealwax/shared/protocol/team';
import { messageOf, StartupError } from '../config/startup-error';
import { listFolder, reasonOf, type Listing } from './list-folder';
import { holdsPrivateKey } from './private-key';
import { unknownServers } from './unknown-servers';

export interface TeamAnswer {
  readonly json: Uint8Array<ArrayBuffer>;
  /** Made from the content alone, so that replicas agree on it. */
  readonly etag: string;
  readonly faults: readonly TeamFault[];
}

const PRIVATE_KEY = 'It holds a private key, so it is not served. Export the public key alone.';

async function answerFor(listing: Listing, servers: readonly string[]): Promise<TeamAnswer> {
  const files: TeamFile[] = [];
  const faults = [...listing.faults];
  for (const { path, location } of listing.files) {
    const bytes = await readFile(location).catch(reasonOf);
    if (typeof bytes === 'string') faults.push({ path, reason: bytes });
    else if (holdsPrivateKey(bytes)) faults.push({ path, reason: PRIVATE_KEY });
    else {
      files.push({ path, base64: bytes.toString('base64') });
      if (placeOf(path) === 'identities.json')
        faults.push(...unknownServers(bytes, servers).map((reason) => ({ path, reason })));
    }
  }
  const json = new TextEncoder().encode(
    JSON.stringify({ version: 1, files, faults } satisfies TeamFolder),
  );
  return { json, faults, etag: `"${createHash('sha256').update(json).digest('base64url')}"` };
}

function requireFolder(folder: string): void {
  try {
    readdirSync(folder);
  } catch (error) {
    throw new StartupError(
      `The team folder ${folder} cannot be read (${messageOf(error)}). Make it, or correct SEALWAX_TEAM_DIR.`,
    );
  }
}

/** Each call looks at the folder, and reads its files again only if one has changed. */
export function openTeamFolder(
  folder: string | null,
  servers: readonly string[] = [],
): () => Promise<TeamAnswer> {
  if (folder !== null) requireFolder(folder);
  let latest: { readonly stamp: string; readonly answer: TeamAnswer } | undefined;
  let looking: Promise<TeamAnswer> | undefined;

  async function look(): Promise<TeamAnswer> {
    const listing = folder === null ? { files: [], faults: [] } : await listFolder(folder);
    const stamp = JSON.stringify(listing);
    if (latest?.stamp !== stamp) latest = { stamp, answer: await answerFor(listing, servers) };
    return latest.answer;
  }

  return () => (looking ??= look().finally(() => (looking = undefined)));
}
