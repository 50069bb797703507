/** The folders and files of the team folder that are served, by their lower-case names. */
export const TEAM_PLACES = [
  'templates',
  'library',
  'contacts',
  'keys',
  'identities.json',
  'settings.json',
] as const;

export type TeamPlace = (typeof TEAM_PLACES)[number];

export const TEAM_LIMITS = {
  fileBytes: 10_000_000,
  totalBytes: 25_000_000,
  entries: 5000,
  depth: 5,
} as const;

export interface TeamFile {
  /** Below the team folder, with `/` between its parts. */
  readonly path: string;
  readonly base64: string;
}

export interface TeamFault {
  readonly path: string;
  readonly reason: string;
}

/** The answer of `GET /api/team`. It is empty where there is no team folder. */
export interface TeamFolder {
  readonly version: 1;
  readonly files: readonly TeamFile[];
  /** What the relay would not or could not serve. */
  readonly faults: readonly TeamFault[];
}

export function placeOf(path: string): TeamPlace | undefined {
  const [top = ''] = path.toLowerCase().split('/');
  return TEAM_PLACES.find((place) => place === top);
}
