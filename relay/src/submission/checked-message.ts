import type { DeliveryOptions } from '@sealwax/shared/protocol/delivery-options';
import { formatSize } from '@sealwax/shared/protocol/limits';
import type { ServerSupport } from '@sealwax/shared/protocol/status';
import { Refusal } from './answer';
import { MessageScanner, type OriginField } from './message-scanner';
import type { SubmissionRequest } from './request';

/** An upload on its way through: no chunk is passed on before it has been checked. */
export class CheckedMessage {
  private readonly scanner = new MessageScanner();
  private readonly head: Buffer[] = [];
  private support: ServerSupport | null = null;

  constructor(
    private readonly request: SubmissionRequest,
    private readonly upload: AsyncIterator<Buffer>,
    private readonly sizeLimit: number,
  ) {}

  /** Holds back the header, so that most faults are found before the server is contacted. */
  async readHeader(): Promise<readonly OriginField[]> {
    this.checkLimits();
    while (this.scanner.inHeader) {
      const chunk = await this.next();
      if (chunk) this.head.push(chunk);
    }
    return this.scanner.originFields;
  }

  /** Refuses what this server cannot carry, and says what to ask of it. */
  negotiate(support: ServerSupport): { smtpUtf8: boolean; options: DeliveryOptions } {
    const { options } = this.request;
    if (options.requireTls && !support.requireTls) {
      throw new Refusal(
        422,
        'The SMTP server lacks REQUIRETLS, so it cannot promise TLS all the way. Nothing was sent.',
      );
    }
    const { from, to } = this.request.envelope;
    const addresses = [...new Set([from, ...to])].filter((address) => /[^ -~]/.test(address));
    const { utf8Field } = this.scanner;
    const need =
      addresses.join(', ') || (utf8Field && `the unencoded text in the ${utf8Field} header`);
    if (need && !support.smtpUtf8) {
      throw new Refusal(
        422,
        `The SMTP server lacks SMTPUTF8, which is needed for ${need}. Nothing was sent.`,
      );
    }
    // RFC 6531 section 3.1: a server with SMTPUTF8 must take 8-bit data.
    this.support = { ...support, eightBitMime: support.eightBitMime || Boolean(need) };
    this.checkLimits();
    return {
      smtpUtf8: Boolean(need),
      options: support.dsn ? options : { requireTls: options.requireTls },
    };
  }

  async *chunks(): AsyncGenerator<Buffer> {
    yield Buffer.concat(this.head.splice(0));
    for (let chunk = await this.next(); chunk; chunk = await this.next()) yield chunk;
  }

  private async next(): Promise<Buffer | null> {
    const next = await this.upload.next();
    if (next.done) {
      this.scanner.end();
      return null;
    }
    this.scanner.scan(next.value);
    this.checkLimits();
    return next.value;
  }

  private checkLimits(): void {
    const limit = Math.min(this.sizeLimit, this.support?.size ?? Infinity);
    const { size } = this.request;
    if ((size ?? this.scanner.size) > limit) {
      const owner = limit === this.sizeLimit ? 'relay' : 'SMTP server';
      const actual = size ? `${formatSize(size)}, ` : '';
      throw new Refusal(
        413,
        `The message is ${actual}over the ${owner}'s size limit of ${formatSize(limit)} (${limit} bytes).`,
      );
    }
    if (this.scanner.eightBit && this.support?.eightBitMime === false) {
      throw new Refusal(
        422,
        'The message has 8-bit text and the SMTP server lacks 8BITMIME. Encode it as quoted-printable or base64.',
      );
    }
  }
}
