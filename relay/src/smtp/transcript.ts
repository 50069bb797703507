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
  readonly lines: string[] = [];
  /** The replies since MAIL, in order: one for MAIL, one for each RCPT, DATA, and the dot. */
  readonly replies: Reply[] = [];
  private secrets: string[] = [];
  private inTransaction = false;

  /** Called around AUTH, since a server may quote a command that it rejects. */
  hide(credentials: Credentials | null): void {
    if (!credentials) {
      this.secrets = [];
      return;
    }
    const { username } = credentials;
    const password = 'password' in credentials ? credentials.password : credentials.accessToken;
    const encoded = [`\0${username}\0${password}`, password].map((secret) =>
      Buffer.from(secret).toString('base64'),
    );
    this.secrets = [...encoded, password];
  }

  scrub(text: string): string {
    return this.secrets.reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text);
  }

  client(command: string): void {
    if (command.startsWith('MAIL FROM:')) this.inTransaction = true;
    const shown = this.secrets.length
      ? `${/^AUTH \S+ ?/.exec(command)?.[0] ?? ''}${HIDDEN}`
      : command;
    this.add(`C: ${shown.replace(/^(AUTH \S+)\[hidden\]$/, '$1')}`);
  }

  server(raw: string): void {
    if (this.inTransaction) this.replies.push(parseReply(raw));
    for (const line of this.scrub(raw).split('\n')) this.add(`S: ${line}`);
  }

  private add(line: string): void {
    if (this.lines.length < MOST_LINES) this.lines.push(line.slice(0, MOST_CHARACTERS));
  }
}
