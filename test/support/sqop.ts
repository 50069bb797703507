import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

type Data = Uint8Array | string;

/** Sequoia's stateless OpenPGP command. Call `stop` when done. */
export class Sqop {
  readonly #folder = mkdtempSync(join(tmpdir(), 'sealwax-sqop-'));
  #files = 0;

  /** Gives the path of a new file with this content. */
  save(content: Data): string {
    const path = this.#newPath();
    writeFileSync(path, content);
    return path;
  }

  #newPath(): string {
    this.#files += 1;
    return join(this.#folder, String(this.#files));
  }

  /** Gives the standard output, and throws if sqop fails. */
  run(args: readonly string[], input?: Data): Buffer {
    const { error, status, stdout, stderr } = spawnSync('sqop', args, {
      input,
      maxBuffer: Infinity,
    });
    if (error) throw error;
    if (status !== 0) throw new Error(`sqop ${args.join(' ')} failed:\n${stderr}`);
    return stdout;
  }

  makeKey(...userIds: string[]): { secret: Buffer; certificate: Buffer } {
    const secret = this.run(['generate-key', ...userIds]);
    return { secret, certificate: this.run(['extract-cert'], secret) };
  }

  /** Throws unless the signature is good. */
  verify(content: Data, signature: Data, certificate: Data): void {
    this.run(['verify', this.save(signature), this.save(certificate)], content);
  }

  /** Gives the text, and throws unless the signature is good. */
  verifyInline(message: Data, certificate: Data): Buffer {
    return this.run(['inline-verify', this.save(certificate)], message);
  }

  /** With a `signer`, it throws unless the message holds a good signature of theirs. */
  decrypt(message: Data, secret: Data, signer?: Data): Buffer {
    const options = signer
      ? ['--verify-with', this.save(signer), '--verify-out', this.#newPath()]
      : [];
    return this.run(['decrypt', ...options, this.save(secret)], message);
  }

  stop(): void {
    rmSync(this.#folder, { recursive: true, force: true });
  }
}
