import { domainToASCII } from 'node:url';

/** One entry of an .authinfo or .netrc file. Without `machine` it is the `default` entry. */
export type AuthinfoEntry = Partial<
  Record<'machine' | 'port' | 'login' | 'password' | 'smtp-auth' | 'key' | 'cert', string>
>;

const KEYS = new Map<string, keyof AuthinfoEntry>([
  ['machine', 'machine'],
  ['host', 'machine'],
  ['port', 'port'],
  ['protocol', 'port'],
  ['login', 'login'],
  ['user', 'login'],
  ['password', 'password'],
  ['smtp-auth', 'smtp-auth'],
  ['key', 'key'],
  ['cert', 'cert'],
]);

const SERVICES = new Map([
  ['smtp', 25],
  ['smtps', 465],
  ['ssmtp', 465],
  ['submissions', 465],
  ['submission', 587],
]);

/** White space and comments. A `#` where a value is due is part of the value. */
const GAP = /(?:\s+|#.*)*/y;
const WORD = /\s*(?:"((?:[^"\\\n]|\\.)*)"(?!\S)|'([^'\n]*)'(?!\S)|(\S+))/y;
/** A netrc macro runs to the next empty line. */
const MACRO = /[^]*?(?:\n[ \t]*\n|$)/y;

/** A fault names a line by number and never quotes it. */
export function parseAuthinfo(source: string): { entries: AuthinfoEntry[]; fault?: string } {
  const text = source.replace(/\r\n?/g, '\n');
  const entries: AuthinfoEntry[] = [];
  let position = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (match) position = pattern.lastIndex;
    return match;
  };
  const fault = (problem: string): { entries: []; fault: string } => ({
    entries: [],
    fault: `${problem} on line ${text.slice(0, position).split('\n').length}`,
  });

  for (take(GAP); position < text.length; take(GAP)) {
    const word = take(WORD)?.[0].toLowerCase() ?? '';
    if (word === 'macdef') take(MACRO);
    else if (word === 'default') entries.push({});
    else {
      const [spelling = '', double, single, bare] = take(WORD) ?? [];
      const key = KEYS.get(word);
      // Read on, a password with a space in it would swallow the start of the next entry.
      if (!spelling || (!key && /^\s*\n/.test(spelling))) {
        position -= spelling.length;
        return fault('has a word with no value (put a password with spaces in quotes)');
      }
      if (bare?.startsWith('"')) return fault('has a quote that is not closed');
      if (key === 'machine') entries.push({});
      const entry = entries.at(-1);
      if (!entry) return fault('needs "machine" or "default" first');
      if (key) entry[key] = double?.replace(/\\(["\\])/g, '$1') ?? single ?? bare;
    }
  }
  return { entries };
}

/** The first entry for the host, port and user. One that names the port wins, and `default` loses. */
export function findEntry(
  entries: readonly AuthinfoEntry[],
  { host, port, username }: { host: string; port: number; username?: string },
): AuthinfoEntry | undefined {
  const plain = (name: string): string => domainToASCII(name) || name.toLowerCase();
  const fitting = entries.filter(
    (entry) =>
      plain(entry.machine ?? host) === plain(host) &&
      (!entry.port || (SERVICES.get(entry.port.toLowerCase()) ?? Number(entry.port)) === port) &&
      (!username || (entry.login ?? username) === username),
  );
  return (
    fitting.find((entry) => entry.machine && entry.port) ??
    fitting.find((entry) => entry.machine) ??
    fitting[0]
  );
}
