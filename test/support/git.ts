import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';

/** Tabs, blanks at line ends, a long line, non-ASCII text, and lines that mail treats specially. */
export const AWKWARD_TEXT = `\tindented\n\ntrailing  \n${'long '.repeat(300)}\nGrüße 世界\nFrom here\n.\n- \n<#part filename=x>\n`;

/** A repository in a temporary folder, with one commit tagged `base`. */
export class Repository {
  readonly folder = mkdtempSync(join(tmpdir(), 'sealwax-git-'));

  constructor() {
    this.git(['init', '--quiet']);
    this.commit('Start', { 'a.txt': 'one\n\ntwo\n' });
    this.git(['tag', 'base']);
  }

  git(args: string[], input?: Uint8Array): string {
    const env = { PATH: process.env.PATH, HOME: this.folder, GIT_CONFIG_NOSYSTEM: '1' };
    const user = ['-c', 'user.name=Zoë Author', '-c', 'user.email=zoe@example.org'];
    const options = { cwd: this.folder, env, input, stdio: 'pipe' } as const;
    return execFileSync('git', [...user, ...args], options).toString();
  }

  commit(message: string, files: Record<string, string | Uint8Array>): void {
    for (const [name, data] of Object.entries(files)) writeFileSync(join(this.folder, name), data);
    this.git(['add', ...Object.keys(files)]);
    this.git(['commit', '--quiet', '--message', message]);
  }

  formatPatch(...options: string[]): { name: string; bytes: Buffer }[] {
    const paths = this.git(['format-patch', '-o', '.git/out', ...options, 'base']).trim();
    return paths
      .split('\n')
      .map((path) => ({ name: basename(path), bytes: readFileSync(join(this.folder, path)) }));
  }

  /** The tree, author and message of each commit since `base`. */
  history(): string {
    return this.git(['log', '--format=%T %an <%ae> %B', 'base..']);
  }

  /** The history that the messages make when they are applied to `base`. */
  historyFrom(messages: readonly Uint8Array[]): string {
    this.git(['checkout', '--quiet', '--detach', 'base']);
    for (const message of messages) this.git(['am'], message);
    return this.history();
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
