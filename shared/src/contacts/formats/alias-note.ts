/** What an alias line cannot say. It stands before the line, in a comment that others ignore. */
export interface AliasNote {
  /** Present for a group. */
  readonly group?: string;
  /** Empty if the alias was made up for the file. */
  readonly nickname: string;
  /** A person's further addresses. */
  readonly also?: readonly string[];
}

const MARK = '# sealwax-1 ';

export function writeNote(note: AliasNote): string {
  return MARK + JSON.stringify(note);
}

export function readNote(line: string): AliasNote | undefined {
  if (!line.startsWith(MARK)) return undefined;
  try {
    const { group, nickname, also } = JSON.parse(line.slice(MARK.length)) as Record<
      string,
      unknown
    >;
    return {
      group: typeof group === 'string' ? group : undefined,
      nickname: typeof nickname === 'string' ? nickname : '',
      also: Array.isArray(also) ? also.filter((each) => typeof each === 'string') : [],
    };
  } catch {
    // Once damaged it is a comment like any other.
    return undefined;
  }
}
