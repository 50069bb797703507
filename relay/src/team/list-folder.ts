import { readdir, realpath, stat } from 'node:fs/promises';
import { isAbsolute, join, relative, sep } from 'node:path';
import { formatSize } from '@sealwax/shared/protocol/limits';
import { placeOf, TEAM_LIMITS, TEAM_PLACES, type TeamFault } from '@sealwax/shared/protocol/team';

export interface ListedFile {
  readonly path: string;
  /** Where it is on the disk, with every link followed. */
  readonly location: string;
  /** Differs after any change to the file. */
  readonly stamp: string;
}

export interface Listing {
  readonly files: ListedFile[];
  readonly faults: TeamFault[];
}

/** Hidden files, and what editors and file managers leave behind. */
const LITTER = /^\.|~$|^~\$|^#.*#$|^(?:thumbs\.db|desktop\.ini|__macosx)$/i;
const NOTES = /^(?:readme|licen[cs]e)(?:\.\w+)?$/i;

const REASONS: Readonly<Record<string, string>> = {
  EACCES: 'The relay has no permission to read it.',
  ENOENT: 'It is a link to nothing, or its name is not in UTF-8.',
  ELOOP: 'It is a link that leads back to itself.',
};

/** Node's own message would show users the server's paths. */
export function reasonOf(error: unknown): string {
  const { code = 'unknown error' } = error as NodeJS.ErrnoException;
  return REASONS[code] ?? `The relay cannot read it (${code}).`;
}

function linkFault(root: string, location: string): string | undefined {
  const inside = relative(root, location);
  const parts = inside.split(sep);
  if (parts[0] === '..' || isAbsolute(inside)) return 'It is a link that leaves the team folder.';
  // Kubernetes mounts a volume as links into a folder whose name starts with two dots.
  const isHidden = parts.some((part) => /^\.(?!\.)/.test(part));
  return isHidden ? 'It is a link to a hidden file.' : undefined;
}

/** Throws only if the folder itself cannot be read. */
export async function listFolder(folder: string): Promise<Listing> {
  const root = await realpath(folder);
  const listing: Listing = { files: [], faults: [] };
  let [entries, bytes] = [0, 0];

  /** Gives the reason if the entry is left out. */
  async function add(path: string, above: readonly string[]): Promise<string | undefined> {
    const place = placeOf(path);
    if (!place) return `Only these are read: ${TEAM_PLACES.join(', ')}.`;
    const location = await realpath(join(root, path));
    const fault = linkFault(root, location);
    if (fault) return fault;
    const facts = await stat(location);
    if (facts.isDirectory()) {
      if (place.endsWith('.json')) return 'It must be a file, not a folder.';
      if (above.includes(location)) return REASONS.ELOOP;
      if (above.length > TEAM_LIMITS.depth) return `Folders may be ${TEAM_LIMITS.depth} deep.`;
      return void (await addAll(`${path}/`, [...above, location]));
    }
    if (!facts.isFile()) return 'It is not an ordinary file.';
    if (above.length === 1 && !place.endsWith('.json')) return 'It must be a folder, not a file.';
    if (facts.size > TEAM_LIMITS.fileBytes)
      return `It is over the limit of ${formatSize(TEAM_LIMITS.fileBytes)} for one file.`;
    if (bytes + facts.size > TEAM_LIMITS.totalBytes)
      return `With it the folder would be over its limit of ${formatSize(TEAM_LIMITS.totalBytes)}.`;
    bytes += facts.size;
    const stamp = [facts.ino, facts.size, facts.mtimeMs, facts.ctimeMs].join();
    return void listing.files.push({ path, location, stamp });
  }

  async function addAll(prefix: string, above: readonly string[]): Promise<void> {
    // If a limit is reached, it is the library that goes short, and never the settings.
    const rank = (name: string): number =>
      prefix ? 0 : Number(placeOf(name) === 'library') - Number(/\.json$/i.test(name));
    const names = (await readdir(join(root, prefix))).sort().sort((a, b) => rank(a) - rank(b));
    for (const name of names) {
      if (entries > TEAM_LIMITS.entries) return;
      if (LITTER.test(name) || (NOTES.test(name) && placeOf(prefix) !== 'library')) continue;
      entries += 1;
      const reason =
        entries > TEAM_LIMITS.entries
          ? `The folder may hold ${TEAM_LIMITS.entries} files. This one and the rest are left out.`
          : await add(prefix + name, above).catch(reasonOf);
      if (reason) listing.faults.push({ path: prefix + name, reason });
    }
  }

  await addAll('', [root]);
  return listing;
}
