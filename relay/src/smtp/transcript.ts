import type { Credentials } from './server';

export interface Reply {
  /** 0 if the line is not an SMTP reply. */
  readonly code: number;
  readonly text: string;
}

const MOST_LINES = 1200;
const MOST_CHARACTERS = 1000;
const HIDDEN = '[hidden]';

export function parseReply(raw: string): Reply {
  const code = Number(/^[2-5]\d\d(?=[ -]|$)/.exec(raw)?.[0] ?? 0);
  const lines = raw.slice(0, MOST_CHARACTERS).split('\n');
  return { code, text: lines.map((line) => (code ? line.slice(4) : line)).join(' ') };
}

/** The conversation, with credentials removed before anything is kept. */
export class Transcript {
  readonly lines: string[];
  /** The replies since MAIL, in order: one for MAIL, one for each RCPT, DATA, and the dot. */
  readonly replies: Reply[] = [];
  private secrets: string[] = [];
  private inTransaction = false;

  constructor(earlier: readonly string[] = []) {
    this.lines = [...earlier];
  }

  /** Called around AUTH, since a server may quote a command that it rejects. */
  hide(credentials: Credentials | null): void {
    if (!credentials) this.secrets = [];
    else
      this.secrets = ['password' in credentials ? credentials.password : credentials.accessToken];
  }

  scrub(text: string): string {
    return this.secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  }

  client(command: string): void {
    if (command.startsWith('MAIL FROM:')) this.inTransaction = true;
    if (this.secrets.length === 0) return this.add(`C: ${command}`);
    const verb = /^AUTH \S+ ?/.exec(command)?.[0] ?? '';
    const response = command.slice(verb.length);
    if (response) this.secrets.unshift(response);
    this.add(`C: ${verb}${response && HIDDEN}`);
  }

  server(raw: string): void {
    if (this.inTransaction) this.replies.push(parseReply(raw));
    for (const line of this.scrub(raw).split('\n')) this.add(`S: ${line}`);
  }

  private add(line: string): void {
    if (this.lines.length < MOST_LINES) this.lines.push(line.slice(0, MOST_CHARACTERS));
  }
}
